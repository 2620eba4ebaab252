/// <reference types="node" />
// Astro's sitemap has its routes, which are not always the pages' URLs, and is at another address.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {gzipSync} from 'node:zlib'
import type {Site} from '@pymd/mkdocs'
import {writeOutput} from '@pymd/site'
import {decodeReferences, encodeCharacter} from '@pymd/util'
import {slugOf} from './routes.js'

const escaped = (url: string): string => url.replace(/["&'<>]/g, encodeCharacter)

/** Correct Astro's sitemaps in `folder`, and write MkDocs'. `root` is the site's URL, if it is known. */
export async function writeSitemaps(
  site: Site,
  folder: string,
  root: string | undefined
): Promise<void> {
  const urls = new Set(
    site.pages.filter(({url}) => !(url in site.redirects)).map(({url}) => root + url)
  )
  const byRoute = new Map(
    site.pages.map((page) => [slugOf(page, site)?.normalize() ?? '', page.url])
  )

  function trueUrl(written: string): string {
    const url = decodeReferences(written)
    if (!root || !`${url}/`.startsWith(root)) return written
    const path = url.slice(root.length)
    const known = byRoute.get(decoded(path).replace(/\/$|\.html$/, ''))
    if (known !== undefined) return escaped(root + known)
    const isFile = !site.useDirectoryUrls && !/(?:^|\/|\.html)$/.test(path)
    urls.add(isFile ? `${url}.html` : url)
    return isFile ? `${written}.html` : written
  }

  for (const name of readdirSync(folder).filter((one) => /^sitemap-\d+\.xml$/.test(one))) {
    const text = readFileSync(join(folder, name), 'utf8')
    await writeOutput(folder, {
      outputPath: name,
      text: text.replace(/(?<=<loc>|<xhtml:link [^<>]*href=")[^"<]+/g, trueUrl)
    })
  }

  if (site.files.some(({outputPath}) => outputPath === 'sitemap.xml')) return
  const entries = root ? Array.from(urls, (url) => `<url><loc>${escaped(url)}</loc></url>\n`) : []
  const text = `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${entries.join('')}</urlset>
`
  await writeOutput(folder, {outputPath: 'sitemap.xml', text})
  await writeOutput(folder, {outputPath: 'sitemap.xml.gz', bytes: gzipSync(text)})
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}
