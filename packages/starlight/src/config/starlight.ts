import type {SiteData} from '@pymd/astro'
import type {Site} from '@pymd/mkdocs'
import type {StarlightOptions} from '../feature/types.js'

/** What `mkdocs.yml` says. */
export function siteOptions(site: Site, data: SiteData): StarlightOptions {
  return {
    title: data.title,
    description: data.description,
    markdown: {processedDirs: [site.docsDir]}
  }
}
