import type {Edit, Rewrite} from '@pymd/util'
import {findMarks, type Mark, mayHaveMark} from './marks.js'
import type {Options} from './options.js'
import {Placeholders} from './placeholders.js'
import {buildMarks} from './tree.js'

/** The edits that accept or reject the changes, or that put placeholders for their markers. */
export function rewriteMarks(text: string, mode: Options['mode']): Rewrite {
  const marks = mayHaveMark(text) ? findMarks(text) : []
  if (marks.length === 0) return {edits: []}
  if (mode === 'accept' || mode === 'reject') {
    const kept = ['highlight', mode === 'accept' ? 'insertion' : 'deletion']
    const edits = marks.flatMap((mark) =>
      kept.includes(mark.kind) ? aroundContent(mark, '', '') : {...mark, text: ''}
    )
    return {edits}
  }

  const placeholders = new Placeholders()
  const edits = marks.flatMap((mark): Edit[] => {
    const {kind, start, end, content} = mark
    const value = text.slice(content.start, content.end)
    const typed = text.slice(start, end)
    if (kind === 'comment') {
      const comment = value.replace(/\r\n?|\n/g, ' ')
      return [{start, end, text: placeholders.add({kind, role: 'whole', typed, value: comment})}]
    }

    // The end of a paragraph is shown as a space. One that is inserted is there already.
    if (kind !== 'highlight' && /^(?:\r?\n){2,}$/.test(value)) {
      const gap = kind === 'insertion' ? '\n\n' : ''
      const placeholder = placeholders.add({kind, role: 'whole', typed, value: '\u00a0'})
      return [{start, end, text: gap + placeholder + gap}]
    }

    return aroundContent(
      mark,
      placeholders.add({kind, role: 'open', typed: text.slice(start, content.start), value: ''}),
      placeholders.add({kind, role: 'close', typed: text.slice(content.end, end), value: ''})
    )
  })
  return {edits, finish: (tree, edited) => buildMarks(tree, edited, placeholders)}
}

function aroundContent({start, end, content}: Mark, open: string, close: string): Edit[] {
  return [
    {start, end: content.start, text: open},
    {start: content.end, end, text: close}
  ]
}
