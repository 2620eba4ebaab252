import {toUri} from './values.js'

type Attributes = Record<string, string | number | undefined>

/** XML has no way to write these, not even as references. */
const forbidden = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu
const references: Record<string, string> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;'}

function escapeXml(value: string | number, special: RegExp): string {
  return String(value)
    .replace(forbidden, '')
    .replace(special, (character) => references[character] ?? character)
}

function spell(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) =>
      value === undefined ? '' : ` ${name}="${escapeXml(value, /[&<>"]/g)}"`
    )
    .join('')
}

/** An element that holds text, or nothing if there is no text. */
export function leaf(name: string, text?: string | number, attributes: Attributes = {}): string {
  if (text === undefined) return ''
  return `<${name}${spell(attributes)}>${escapeXml(text, /[&<>]/g)}</${name}>`
}

export function empty(name: string, attributes: Attributes): string {
  return `<${name}${spell(attributes)}/>`
}

/** An element that holds others, each on its own line. */
export function parent(
  name: string,
  children: readonly (string | undefined)[],
  attributes: Attributes = {}
): string {
  return [`<${name}${spell(attributes)}>`, ...children.filter(Boolean), `</${name}>`].join('\n')
}

export function xmlDocument(root: string, stylesheet: string | undefined): string {
  const type = /\.css(?:$|[?#])/.test(stylesheet ?? '') ? 'text/css' : 'text/xsl'
  const style = stylesheet ? `<?xml-stylesheet${spell({type, href: toUri(stylesheet)})}?>\n` : ''
  return `<?xml version="1.0" encoding="utf-8"?>\n${style}${root}\n`
}
