/** A text in runs of whole lines, each of which is fenced code or is not. */
export function splitAtFences(text: string): Array<{text: string; start: number; isCode: boolean}> {
  const runs = [{text: '', start: 0, isCode: false}]
  let fence: {marker: string; depth: number; indent: number} | undefined
  for (const {0: line, index: start} of text.matchAll(/[^\n]*\n|[^\n]+/g)) {
    const [, prefix = '', marker, rest = ''] = /^([ \t>]*)(`{3,}|~{3,})?(.*)/.exec(line) ?? []
    const depth = prefix.split('>').length - 1
    // A fence ends with its quote.
    if (fence && depth < fence.depth) fence = undefined
    const isCode = fence !== undefined || (marker !== undefined && !rest.includes('`'))
    if (!fence) {
      if (marker && isCode) fence = {marker, depth, indent: prefix.length}
    } else if (marker?.startsWith(fence.marker) && depth === fence.depth) {
      if (prefix.length < fence.indent + 4) fence = undefined
    }

    const last = runs.at(-1)
    if (last?.isCode === isCode) last.text += line
    else runs.push({text: line, start, isCode})
  }
  return runs
}

/** Change all of a text but its fenced code. */
export function outsideFences(text: string, change: (prose: string) => string): string {
  return splitAtFences(text)
    .map((run) => (run.isCode ? run.text : change(run.text)))
    .join('')
}
