import {type InlineRule, type InlineScan, indicesOf} from '@pymd/util'
import type {CrossReference} from '../nodes.js'

/** `[text][identifier]` and `[identifier][]`, where the page defines no link of that name. */
export const crossReferenceRule: InlineRule = {
  name: 'crossReference',
  // Just after the references that have a definition.
  priority: 168,
  marker: '[',
  trigger: (text) => /\]\s*\[/.test(text),
  run(scan) {
    const {text} = scan
    const last = text.lastIndexOf(']')
    let done = 0
    for (const [open, close] of bracketPairs(text)) {
      const second = close + (/\s/.test(text.charAt(close + 1)) ? 2 : 1)
      if (open < done || text[open - 1] === '!' || text[second] !== '[' || second > last) continue
      done = text.indexOf(']', second) + 1
      const target =
        done === second + 2
          ? titleTarget(scan, open + 1, close)
          : namedTarget(scan, second + 1, done - 1)
      if (!target) continue
      scan.claim(open, done, (): CrossReference => {
        const children = scan.children(open + 1, close)
        return {type: 'crossReference', ...target, children, data: {hName: 'span'}}
      })
    }
  }
}

type Target = Pick<CrossReference, 'identifier' | 'isTitle'>

/** Control characters stand for what other rules have taken. Of that, an id may only have `\]`. */
function namedTarget(scan: InlineScan, start: number, end: number): Target | undefined {
  const masked = scan.text.slice(start, end)
  if (!/\p{Cc}/u.test(masked)) return {identifier: masked}
  const source = scan.source(start, end)
  return /^[^`\n\\]+\\\]$/.test(source) ? {identifier: `${source.slice(0, -2)}]`} : undefined
}

function titleTarget(scan: InlineScan, start: number, end: number): Target | undefined {
  const source = scan.source(start, end)
  const identifier = source.replace(/`+(?:#!\w+ )?|\\(?=\W|_)/g, '')
  return source.includes('\n') ? undefined : {identifier, isTitle: !source.includes('`')}
}

/** The balanced pairs of square brackets, by where they open. */
function bracketPairs(text: string): Array<[number, number]> {
  const pairs: Array<[number, number]> = []
  const open: number[] = []
  for (const index of indicesOf(/[[\]]/g, text)) {
    if (text[index] === '[') open.push(index)
    else if (open.length > 0) pairs.push([open.pop() as number, index])
  }
  return pairs.sort(([a], [b]) => a - b)
}
