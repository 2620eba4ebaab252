// Astro cannot route every path that MkDocs can. Such a page is built nearby, and then moved.
import type {Page, Site} from '@pymd/mkdocs'
import type {Move} from '../site/move-pages.js'

/** The page's parameter in `[...slug].astro`. */
export function slugOf({outputPath}: Page, {pages, useDirectoryUrls}: Site): string | undefined {
  if (outputPath === 'index.html') return undefined
  const slug = outputPath
    .replace(/(?:\/index)?\.html$/, '')
    // Astro would cut the route off at these.
    .replace(useDirectoryUrls ? /[#?]/g : /[#?]|\.(?=html$)/g, (mark) => `_${mark.charCodeAt(0)}_`)
  if (useDirectoryUrls || !outputPath.endsWith('/index.html')) return slug
  // Astro reads `a/index.html` as `a`, and so as `a.html`, which may be another page.
  const isTaken =
    /(?:^|\/)index$/.test(slug) || pages.some((one) => one.outputPath === `${slug}.html`)
  return isTaken ? `${slug}/index_` : slug
}

export function movesOf(site: Site): Move[] {
  return site.pages.flatMap((page) => {
    const slug = slugOf(page, site)
    return slug === undefined ? [] : {slug, outputPath: page.outputPath}
  })
}
