import type {Site} from '@pymd/mkdocs'
import {encodeCharacter} from '@pymd/util'
import type {PublishedFile} from '../site/publish.js'
import {withBase} from './data.js'

/** A page at each old URL. Astro's own redirects would drop the anchor, and know no base. */
export function redirectPages(site: Site, base: string): PublishedFile[] {
  return Object.entries(site.redirects).map(([from, to]) => {
    const href = withBase(to, base).replace(/["&<>]/g, encodeCharacter)
    const text = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Moved</title>
<link rel="canonical" href="${href}">
<script>
const target = new URL(document.querySelector('link').href)
target.hash ||= location.hash
location.replace(target)
</script>
<meta http-equiv="refresh" content="0; url=${href}">
<p>This page has moved to <a href="${href}">${href}</a>.</p>
</html>
`
    return {outputPath: decodeURIComponent(from).replace(/(?<=^|\/)$/, 'index.html'), text}
  })
}
