// The markup of code, links and lists, where the way it was typed matters to the dialect or to
// the author. Each function gives nothing for a node that a plugin has made or changed.
import {decodeReferences, matchAt} from '@pymd/util'
import type {Code, Definition, Image, ImageReference, InlineCode, Link, Node} from 'mdast'
import type {Join, State} from 'mdast-util-to-markdown'
import {Source} from '../source.js'
import {withoutLayout} from './typed-text.js'

function sourceOf({position}: Node, {pymdSource}: State, from = position?.start): string {
  return (position && pymdSource?.slice(from?.offset, position.end.offset)) || ''
}

/** Stray backticks in the text around could pair up with a run of another size. */
export function typedCode(node: InlineCode, state: State): string | undefined {
  const source = state.pymdVerbatim ? sourceOf(node, state) : ''
  const run = /(?<!`)`+$/.exec(source)?.[0]
  const inside = run && source.slice(run.length, -run.length)
  if (!inside || withoutLayout(inside) !== withoutLayout(node.value)) return undefined
  // Fences that were not taken for any can leave only line endings between two runs.
  if (!node.value) return run + (inside.replace(/[^\n]/g, '') || ' ') + run
  const padding = (edge: string | undefined): string => (edge?.trim() ? '' : ' ')
  return run + padding(inside[0]) + node.value + padding(inside.at(-1)) + run
}

/** Whether some markup says `plain`, but for its escapes, references, spaces and delimiters. */
function says(typed: string, plain: string): boolean {
  const bare = (text: string): string => text.replace(/[\s"'<>\\`]/g, '')
  return !/[\r\n]/.test(typed) && bare(decodeReferences(typed, 'attribute')) === bare(plain)
}

/** A link from its `](` on. */
export function typedResource(node: Link, state: State): string | undefined {
  const end = node.children.at(-1)?.position?.end
  const typed = state.pymdVerbatim && end ? sourceOf(node, state, end) : ''
  return says(typed, `](${node.url}${node.title ?? ''})`) ? typed : undefined
}

/** A link or code in an image's text is only text in `alt`. */
export function typedImage(node: Image | ImageReference, state: State): string | undefined {
  const typed = state.pymdVerbatim ? sourceOf(node, state) : ''
  const tail = tailOf(node)
  const end = tail ? typed.lastIndexOf(`]${tail[0]}`) : typed.length - 1
  const alt = typed.slice('!['.length, end).replace(innerLink, '$1')
  const isSame = typed.startsWith('![') && says(alt + typed.slice(end), `${node.alt ?? ''}]${tail}`)
  return isSame ? typed : undefined
}

const innerLink = /\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g

function tailOf(node: Image | ImageReference): string {
  if (node.type === 'image') return `(${node.url}${node.title ?? ''})`
  return {full: `[${node.label}]`, collapsed: '[]', shortcut: ''}[node.referenceType]
}

export function typedDefinition(node: Definition, state: State): string | undefined {
  const {url, title} = node.data?.superseded ?? node
  const typed = sourceOf(node, state)
  return says(typed, `[${node.label}]:${url}${title ?? ''}`) ? typed.trimEnd() : undefined
}

/**
 * Fences cut raw HTML into several nodes, whose values hold the blank lines between them. And text
 * right under indented code is in its block, where the reference undoes any fence.
 */
export const joinAdjacent: Join = (left, right) => {
  const isFenced = (node: Node): boolean | undefined =>
    'lang' in node ? (node as Code).data?.fenced : undefined
  const belongTogether =
    (left.type === 'html' && isFenced(right)) ||
    (right.type === 'html' && isFenced(left)) ||
    (right.type === 'paragraph' && isFenced(left) === false)
  const isAdjacent = Number(left.position?.end.line) + 1 === right.position?.start.line
  return belongTogether && isAdjacent ? 0 : undefined
}

const itemNumber = /\d{1,9}(?=\.)/y

/** The number that the author gave an item, which `lazyOl` keeps out of the tree. */
export function typedNumber(item: Node | undefined, {pymdSource}: State): number | undefined {
  const start = item?.position?.start.offset
  const digits = pymdSource && start !== undefined && matchAt(itemNumber, pymdSource, start)
  return digits ? Number(digits[0]) : undefined
}

/** Give lines their tabs back. Tabs are expanded before all else, so that changes no page. */
export function restoreTabs(written: string, {pymdSource}: State, tabLength: number): string {
  if (!pymdSource?.includes('\t')) return written
  const expand = (text: string): string[] => new Source(text, tabLength, true).text.split('\n')

  // Lines that differ only in their tabs get them back in turn.
  const typed = new Map<string, string[]>()
  const lines = pymdSource.split(/\r\n?|\n/)
  for (const [index, line] of [...expand(pymdSource).entries()].reverse()) {
    if (!typed.has(line)) typed.set(line, [])
    typed.get(line)?.push(lines[index] as string)
  }

  const expanded = expand(written)
  return written
    .split(/\r\n?|\n/)
    .map((line, index) => (expanded[index] && typed.get(expanded[index])?.pop()) || line)
    .join('\n')
}
