import {decodeReferences, spelledToMarkdown} from '@pymd/util'
import type {Image, Link, Nodes} from 'mdast'
import type {Options as Extension, State} from 'mdast-util-to-markdown'
import {type Options, resolveOptions, type Settings} from './options.js'
import {type EmptyWikilink, isImage, maxLength, parseTarget, type Wikilink} from './target.js'
import {imageUrl, urlOf} from './url.js'

/**
 * An extension for `mdast-util-to-markdown`. It writes a wiki link as it was typed, unless a plugin
 * has changed it. What the brackets cannot say becomes an ordinary link.
 */
export function wikilinksToMarkdown(options?: Readonly<Options> | null): Extension {
  const settings = resolveOptions(options)
  const write = (node: Nodes, state: State) => spell(node as Image | Link, state, settings)
  return {
    extensions: [spelledToMarkdown('wikilinks', ['image', 'link'], write)],
    handlers: {emptyWikilink: (node: EmptyWikilink) => `[[${node.source}]]`}
  }
}

function spell(node: Image | Link, state: State, settings: Settings): string | Nodes {
  const target = node.data?.wikilink
  if (!target) return node
  const bang = node.type === 'image' ? '!' : ''
  const typed = target.source ? parseTarget(target.source, true) : undefined
  const keepsText = typed !== undefined && shows(node, typed, state)
  const label = keepsText ? target.label : plainText(node)
  const isMoved = typed?.page !== target.page || typed.section !== (target.section || undefined)
  if (!isMoved && label === typed?.label) return `${bang}[[${target.source}]]`

  const extended = settings.extended || (typed !== undefined && !parseTarget(typed.source, false))
  // Without labels, a link shows its page's name, whatever that now is. So does a bare image.
  const follows = keepsText && label === typed.page && (!extended || node.type === 'image')
  const source = sourceOf(target, follows ? target.page : label, extended)
  if (source && (!bang || isImage(target))) {
    return `${bang}[[${(state.stack as string[]).includes('tableCell') ? source.replace('|', '\\|') : source}]]`
  }

  const urlTo = node.type === 'image' ? imageUrl : urlOf
  const isStale = !node.url || (isMoved && typed && node.url === urlTo(typed, settings))
  return isStale ? {...node, url: urlTo(target, settings) ?? ''} : node
}

/** Whether a node still shows what was typed. The dialect reads a name as Markdown. */
function shows(node: Image | Link, {label, page}: Wikilink, state: State): boolean {
  if (node.type === 'image') return node.alt === (node.data?.hProperties?.width ? page : label)
  if (plainText(node) === label) return true
  const place = {before: '[', after: ']', now: {line: 1, column: 1}, lineShift: 0}
  return withoutEscapes(state.containerPhrasing(node, place)) === withoutEscapes(label)
}

function withoutEscapes(markdown: string): string {
  return decodeReferences(markdown).replaceAll('\\', '').replaceAll('*', '_')
}

/** A label holds no markup, so a node that has some gives nothing. */
function plainText(node: Image | Link): string | undefined {
  if (node.type === 'image') return node.alt ?? undefined
  const values = node.children.map((child) => (child.type === 'text' ? child.value : undefined))
  return values.includes(undefined) ? undefined : values.join('')
}

/** What stands between the brackets, if any text would be read back as this target. */
function sourceOf(
  {page, section}: Wikilink,
  label: string | undefined,
  extended: boolean
): string | undefined {
  const name = section ? `${page}#${section}` : page
  const source = label === name ? name : `${name}|${label}`
  const read =
    source.length <= maxLength && !/[[\]\r\n]/.test(source) && parseTarget(source, extended)
  const isSame =
    read && read.page === page && read.section === (section || undefined) && read.label === label
  return isSame ? source : undefined
}
