import {Finder, inlinePriority} from '@pymd/util'
import {angleRule, endOfAngles} from './angles.js'
import {commentNode} from './comment.js'
import type {CoreInlineRule} from './scan.js'

/** Markup that may hold angles, and so has its own closer. */
const sections = [
  {opener: '<!--', closer: '-->'},
  {opener: '<?', closer: '?>'},
  {opener: '<![CDATA[', closer: ']]>'}
]

/** With `angledQuotes`, the inside of `<<a>>` is no tag. */
export function htmlText(angledQuotes: boolean): CoreInlineRule {
  return angleRule(
    {name: 'html', priority: inlinePriority.html, marker: '<'},
    (text) => {
      const endOfSection = sectionReader(text)
      return (start) => {
        const end = endOfAngles(text, start, isTag) ?? endOfSection(start)
        return end && angledQuotes && text[end] === '>' ? undefined : end
      }
    },
    (scan, start, end) =>
      scan.text.startsWith('<!--', start)
        ? commentNode(scan, start, end)
        : {type: 'html', value: scan.source(start, end)}
  )
}

/** Anything passes for attributes. A name starts with a letter, and is no mail address. */
function isTag(inside: string): boolean {
  const [name = ''] = inside.split(' ', 1)
  return /^\/?[a-z]/i.test(name) && !name.includes('@')
}

function sectionReader(text: string): (start: number) => number | undefined {
  const closers: Finder[] = []
  return (start) => {
    const kind = sections.findIndex(({opener}) => text.startsWith(opener, start))
    const section = sections[kind]
    if (!section) return undefined

    const from = start + section.opener.length
    closers[kind] ??= new Finder(text, section.closer)
    const closing = closers[kind].next(from)
    // Of two openers before one closer, the first is text.
    const reopening = text.indexOf(section.opener, from)
    if (closing === -1 || (reopening !== -1 && reopening < closing)) return undefined
    return closing + section.closer.length
  }
}
