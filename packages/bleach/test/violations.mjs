import {defaultTreeAdapter, html, parseFragment} from 'parse5'
import {urlAttributes} from './generators.mjs'

/** A parser adds these around the rows and cells of a table, whether they are written or not. */
const impliedTags = ['tbody', 'tr', 'colgroup']

/** The elements and comments that a parser finds in HTML. */
export function parsedNodes(source, scriptingEnabled) {
  const context = defaultTreeAdapter.createElement('div', html.NS.HTML, [])
  return flatten(parseFragment(context, source, {scriptingEnabled}))
}

function flatten(parent) {
  return (parent.content ?? parent).childNodes.flatMap((node) => {
    if (node.nodeName === '#text') return []
    if (node.nodeName === '#comment') return {tag: '#comment', attributes: []}
    const attributes = node.attrs.map((a) => [a.prefix ? `${a.prefix}:${a.name}` : a.name, a.value])
    return [{tag: node.tagName, attributes}, ...flatten(node)]
  })
}

/** What a list of nodes holds beyond a whitelist, judged without the sanitizer's own code. */
export function violations(nodes, options) {
  const tags = options.tags.map((tag) => tag.toLowerCase())
  const found = []
  for (const {tag, attributes, styles} of nodes) {
    const implied = impliedTags.includes(tag) && attributes.length === 0
    const allowed = tag === '#comment' ? !options.stripComments : tags.includes(tag.toLowerCase())
    if (!allowed && !implied) found.push(`tag ${tag}`)

    for (const [name, value] of attributes) {
      if (!options.attributes.includes(name.toLowerCase())) found.push(`attribute ${name}`)
      for (const scheme of schemesIn(tag, name, value)) {
        if (!options.protocols.includes(scheme)) found.push(`protocol ${scheme} in ${name}`)
      }
      if (name !== 'style') continue
      for (const property of styles ?? propertiesIn(value)) {
        const isListed = options.styles.some((style) => `${property}-`.startsWith(`${style}-`))
        if (!isListed) found.push(`style ${property}`)
      }
    }
  }
  return found
}

export function schemesIn(tag, name, value) {
  return urlsIn(tag, name, value)
    .map((url) => (URL.canParse(url) ? new URL(url).protocol.slice(0, -1) : ''))
    .filter(Boolean)
}

function urlsIn(tag, name, value) {
  if (name === 'srcset') return value.split(/,\s+|\s\S*,/).map((part) => part.trim().split(/\s/)[0])
  if (name === 'ping') return value.split(/\s+/)
  if (name === 'values') return tag === 'animate' || tag === 'set' ? value.split(';') : []
  if (name === 'style') return Array.from(value.matchAll(/\(["']?([^"')]*)/g), (match) => match[1])
  return urlAttributes.includes(name) ? [value] : []
}

function propertiesIn(style) {
  return style
    .replace(/\\([\da-f]{2})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/\\.|\/\*.*?\*\/|\(.*?\)/gs, '')
    .split(';')
    .map((declaration) => declaration.split(':')[0].trim())
    .filter(Boolean)
}
