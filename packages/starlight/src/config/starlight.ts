import type {SiteData} from '@pymd/astro'
import type {Site} from '@pymd/mkdocs'
import type {StarlightOptions} from '../feature/types.js'

const forges = ['bitbucket', 'codeberg', 'github', 'gitlab']

/** What `mkdocs.yml` says. */
export function siteOptions(site: Site, data: SiteData): StarlightOptions {
  return {
    title: data.title,
    description: data.description,
    social: socialLinks(site),
    markdown: {processedDirs: [site.docsDir]}
  }
}

function socialLinks({repoName, repoUrl}: Site): object[] {
  if (!repoUrl || !URL.canParse(repoUrl)) return []
  const {hostname} = new URL(repoUrl)
  const icon = forges.find((name) => hostname.includes(name)) ?? 'code-branch'
  return [{icon, label: repoName || hostname, href: repoUrl}]
}
