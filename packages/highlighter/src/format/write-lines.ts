// A page of code has thousands of spans. Mostly nothing reads them as nodes, and then this writes
// what `formatLine` would build.
import {escapeAttribute, escapeText} from '@pymd/util'
import type {Token} from '../tokenize.js'
import {type FormatSettings, numbersInline} from './options.js'

/** Inline numbers and inline styles are only built. */
export function canWriteLines({linenums, noclasses}: FormatSettings): boolean {
  return !noclasses && !numbersInline(linenums)
}

export function writeLines(
  lines: Token[][],
  settings: FormatSettings,
  marked: ReadonlySet<number>
): string {
  const {classprefix, linenostart, linenums} = settings
  const anchorPrefix = escapeAttribute(settings.lineanchors)
  const spanPrefix = escapeAttribute(settings.linespans)
  let html = ''
  for (let index = 0; index < lines.length; index++) {
    let line = `${writeTokens(lines[index] as Token[], classprefix)}\n`
    if (marked.has(index + 1)) line = `<span class="hll">${line}</span>`
    if (anchorPrefix) {
      const id = `${anchorPrefix}-${linenostart + index}`
      line = `<a${linenums ? '' : ` href="#${id}"`} id="${id}" name="${id}"></a>${line}`
    }
    html += spanPrefix ? `<span id="${spanPrefix}-${linenostart + index}">${line}</span>` : line
  }
  return html
}

/** Pygments has under a hundred classes, but a caller may bring any. */
const maxOpeningTags = 1000
const openingTags = new Map<string, string>()

function openingTag(className: string): string {
  let tag = openingTags.get(className)
  if (!tag) {
    tag = ['<span class="', escapeAttribute(className), '">'].join('')
    if (openingTags.size < maxOpeningTags) openingTags.set(className, tag)
  }
  return tag
}

function writeTokens(tokens: Token[], classprefix: string): string {
  let html = ''
  let open = ''
  for (let index = 0; index < tokens.length; index++) {
    const {type, value} = tokens[index] as Token
    if (type !== open) {
      if (open) html += '</span>'
      if (type) html += openingTag(classprefix + type)
      open = type
    }
    html += escapeText(value)
  }
  return open ? `${html}</span>` : html
}
