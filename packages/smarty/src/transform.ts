import {
  decodeReferences,
  eachParent,
  isAutolink,
  markLiteral,
  markTyped,
  type TextRun,
  textCopier,
  textRuns
} from '@pymd/util'
import type {Root, RootContent, Text} from 'mdast'
import {findMarks, type Mark} from './marks.js'
import {defaultSubstitutions, type Settings} from './options.js'

const anyMark = /['"]|--|\.\.\.|<<|>>/

/** Make the step that replaces typed marks by typographic ones. */
export function educate(settings: Settings): (tree: Root) => void {
  const substitutions = Object.entries({...defaultSubstitutions, ...settings.substitutions})
  const textOf = new Map(substitutions.map(([name, text]) => [name, decodeReferences(text)]))

  return (tree) =>
    eachParent(tree, (parent) => {
      if (parent.data?.hName === 'abbr' || isAutolink(parent)) return false
      const siblings: RootContent[] = parent.children
      if (!siblings.some((node) => node.type === 'text' && anyMark.test(node.value))) return true

      for (const run of textRuns(siblings)) {
        // In the reference, a line ending follows each `<br>`.
        const lead = siblings[run.index - 1]?.type === 'break' ? '\n' : ''
        const marks = findMarks(lead + run.masked, settings).sort((a, b) => b.start - a.start)
        replaceMarks(run, marks, lead.length, textOf)
      }
      return true
    })
}

/** `marks` is sorted from last to first, and is used up. */
function replaceMarks(
  run: TextRun,
  marks: Mark[],
  lead: number,
  textOf: Map<string, string>
): void {
  let offset = lead
  // A mark may be spread over two nodes.
  let skipped = 0

  for (const node of run.nodes) {
    const {value} = node
    const hasMarks = (): boolean =>
      (marks.at(-1)?.start ?? Number.POSITIVE_INFINITY) < offset + value.length
    if (node.type === 'text' && (hasMarks() || skipped > offset)) {
      const copy = textCopier(node)
      empty(node)
      let from = Math.max(0, skipped - offset)
      while (hasMarks()) {
        const {start, typed, becomes} = marks.pop() as Mark
        copy(node, from, start - offset)
        appendMark(node, textOf.get(becomes) as string, typed)
        skipped = start + typed.length
        from = skipped - offset
      }
      copy(node, from, value.length)
    }
    offset += value.length
  }
}

function empty(node: Text): void {
  node.value = ''
  if (!node.data) return
  const {literal, typed, marked, ...data} = node.data
  node.data = data
}

function appendMark(node: Text, mark: string, typed: string): void {
  const from = node.value.length
  node.value += mark
  // A substitution such as `[` or a no-break space must not be read as syntax or as a gap.
  if (/[\s!-~]/.test(mark)) markLiteral(node, from, typed)
  else markTyped(node, from, typed)
}
