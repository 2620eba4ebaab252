import type {OutputFile} from '@pymd/site'
import {encodeCharacter} from '@pymd/util'
import {decodePath, relativeUrl, splitUrl, withSlash} from './urls.js'

/** A page at an old URL that leads to the new one, and keeps the reader's anchor. */
export function forwardingPage(from: string, to: string, base: string | undefined): OutputFile {
  const {isExternal, path, suffix} = splitUrl(to)
  const inSite = base === undefined ? relativeUrl(from, path) : withSlash(base) + path
  const url = isExternal ? to : inSite + suffix
  const href = url.replace(/["&<>]/g, encodeCharacter)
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
  return {outputPath: decodePath(from).replace(/(?<=^|\/)$/, 'index.html'), text}
}
