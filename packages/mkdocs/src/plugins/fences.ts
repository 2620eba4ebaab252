/** A text in runs of whole lines, each of which is fenced code or is not. */
export function splitAtFences(text: string): Array<{text: string; start: number; isCode: boolean}> {
  const runs = [{text: '', start: 0, isCode: false}]
  let fence: string | undefined
  for (const {0: line, index: start} of text.matchAll(/[^\n]*\n|[^\n]+/g)) {
    const [, marker, rest = ''] = /^[\s>]*(`{3,}|~{3,})(.*)/.exec(line) ?? []
    const opens = !fence && marker !== undefined && !rest.includes('`')
    const isCode = opens || fence !== undefined
    if (opens) fence = marker
    else if (fence && marker?.startsWith(fence)) fence = undefined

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
