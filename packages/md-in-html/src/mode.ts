import type {HtmlToken} from '@pymd/util'
import type {Mode} from './nodes.js'

const spanTags = /^(?:address|d[dt]|h[1-6]|legend|li|p|summary|t[dh])$/
const rawTags = /^(?:canvas|hr|math|option|pre|script|style|textarea)$/

function markdownAttribute(tag: HtmlToken): string | undefined {
  const attribute = tag.attributes.findLast(({name}) => name === 'markdown')
  return attribute && (attribute.value ?? 'markdown')
}

/** A child never gets more Markdown than its parent has. */
export function modeOf(tag: HtmlToken, parent: Mode | undefined): Mode {
  const asked = markdownAttribute(tag) ?? '0'
  if (parent === 'off' || asked === '0' || rawTags.test(tag.name)) return 'off'
  if (parent === 'span' || asked === 'span') return 'span'
  if (asked === 'block') return 'block'
  if (asked !== '1' && asked !== 'markdown') return 'off'
  return spanTags.test(tag.name) ? 'span' : 'block'
}

/** Whether a tag that starts a block is ours. Of an `<hr>`, only the attribute has to go. */
export function isMarkdownTag(tag: HtmlToken): boolean {
  if (tag.name === 'hr') return markdownAttribute(tag) !== undefined
  return tag.kind === 'open' && modeOf(tag, undefined) !== 'off'
}
