import {
  decodeReferences,
  eachParent,
  isAutolink,
  markLiteral,
  markTyped,
  maskCharacter,
  type TextRun,
  textCopier,
  textRuns
} from '@pymd/util'
import type {Root, RootContent, Text} from 'mdast'
import {defaultSubstitutions, type Settings} from './options.js'
import {type Rule, rulesFor} from './rules.js'

interface Edit {
  start: number
  rule: Rule
}

const anyMark = /['"]|--|\.\.\.|<<|>>/

/** Make the step that replaces typed marks by typographic ones. */
export function educate(settings: Settings): (tree: Root) => void {
  const rules = rulesFor(settings)
  const marks = {...defaultSubstitutions, ...settings.substitutions}
  const textOf = new Map(
    rules.map((rule) => [rule, decodeReferences(rule.becomes.map((name) => marks[name]).join(''))])
  )

  return (tree) =>
    eachParent(tree, (parent) => {
      if (parent.data?.hName === 'abbr' || isAutolink(parent)) return false
      const siblings: RootContent[] = parent.children
      if (!siblings.some((node) => node.type === 'text' && anyMark.test(node.value))) return true

      for (const run of textRuns(siblings)) {
        // In the reference, a line ending follows each `<br>`.
        const lead = siblings[run.index - 1]?.type === 'break' ? '\n' : ''
        applyEdits(run, findEdits(lead + run.masked, rules), lead.length, textOf)
      }
      return true
    })
}

/** Each rule masks what it matches, its context too, from the rules after it. */
function findEdits(input: string, rules: Rule[]): Edit[] {
  const edits: Edit[] = []
  let text = input
  for (const rule of rules) {
    if (!text.includes(rule.typed)) continue
    let lastEnd = -1
    text = text.replace(rule.pattern, (match: string, used: string, index: number) => {
      if (rule.closes && index === lastEnd) return match
      edits.push({start: index + used.length, rule})
      lastEnd = index + match.length
      return maskCharacter.repeat(match.length)
    })
  }
  return edits.sort((a, b) => b.start - a.start)
}

/** `edits` is sorted from last to first, and is used up. */
function applyEdits(run: TextRun, edits: Edit[], lead: number, textOf: Map<Rule, string>): void {
  let offset = lead
  // A mark may be spread over two nodes.
  let skipped = 0

  for (const node of run.nodes) {
    const {value} = node
    const hasEdits = (): boolean =>
      (edits.at(-1)?.start ?? Number.POSITIVE_INFINITY) < offset + value.length
    if (node.type === 'text' && (hasEdits() || skipped > offset)) {
      const copy = textCopier(node)
      empty(node)
      let from = Math.max(0, skipped - offset)
      while (hasEdits()) {
        const {start, rule} = edits.pop() as Edit
        copy(node, from, start - offset)
        appendMark(node, textOf.get(rule) as string, rule.typed)
        skipped = start + rule.typed.length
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
