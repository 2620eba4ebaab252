import {isSafeOutputPath, type OutputFile} from '@pymd/site'
import {encodeCharacter} from '@pymd/util'
import type {Edition} from './edition.js'
import {decodePath, relativeUrl, splitUrl} from './urls.js'

/** The files that a site has beside its pages and static files. At each path, the first one wins. */
export async function collectOutputs(
  editions: Edition[],
  redirects: Record<string, string>,
  generated: OutputFile[]
): Promise<OutputFile[]> {
  const byPath = new Map<string, OutputFile>()
  const add = (files: OutputFile[], {config}: Edition): void => {
    for (const file of files) {
      if (!isSafeOutputPath(file.outputPath)) {
        const reason = `\`${file.outputPath}\` is not written, since it is not inside the output folder`
        config.warn(['plugins'], 'outside-output', reason)
      } else if (!byPath.has(file.outputPath)) byPath.set(file.outputPath, file)
    }
  }
  add([...Object.entries(redirects).map(forwardingPage), ...generated], editions[0] as Edition)
  for (const edition of editions) add(await edition.outputs(), edition)
  return [...byPath.values()]
}

/** A page that keeps the reader's anchor, and works under any base. */
function forwardingPage([from, to]: [string, string]): OutputFile {
  const {isExternal, path, suffix} = splitUrl(to)
  const url = isExternal ? to : relativeUrl(from, path) + suffix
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
