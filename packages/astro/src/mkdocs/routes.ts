/// <reference types="node" />
// Astro cannot route every path that MkDocs can. Such a page is built nearby, and then moved.
import {existsSync} from 'node:fs'
import {copyFile, mkdir, rm} from 'node:fs/promises'
import {dirname, join} from 'node:path'
import type {Page, Site} from '@pymd/mkdocs'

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

/** Put each built page in `folder` where MkDocs has it. */
export async function movePages(site: Site, folder: string): Promise<void> {
  for (const page of site.pages) {
    const slug = slugOf(page, site)
    if (slug === undefined) continue
    const isErrorPage = slug === '404' || slug === '500'
    const ending = site.useDirectoryUrls && !isErrorPage ? '/index.html' : '.html'
    const from = join(folder, slug.normalize() + ending)
    const to = join(folder, page.outputPath)
    if (existsSync(to) || !existsSync(from)) continue
    await mkdir(dirname(to), {recursive: true})
    await copyFile(from, to)
    if (!isErrorPage) await rm(from)
  }
}
