import parseCss from 'css-tree/parser'
import * as css from 'css-tree/tokenizer'
import {ident, string, url} from 'css-tree/utils'
import type {UrlTest} from './url.js'

interface CssToken {
  type: number
  text: string
}

/** Far more than real styles need, and few enough for a recursive parser. */
const maxNesting = 32

/** The parser clears a buffer on each call, and that buffer is as long as its longest input. */
const maxDeclarationLength = 10_000

/** The parser is slow to fail, so a style is given up after so many broken declarations. */
const maxBroken = 20

/** Strings and URLs can be of any length, and do not matter to the grammar. */
const standIns = new Map<number, string>([
  [css.String, '""'],
  [css.Url, 'url()']
])

const urlFunctions = /^(?:-\w+-)?(?:image|image-set|src|url)$/
const substitutingFunctions = /^(?:attr|env|if|inherit|var|--.*)$/s
const brokenTokens = new Set<number>([css.BadString, css.BadUrl, css.LeftCurlyBracket])
const closers = new Map<number, number>([
  [css.Function, css.RightParenthesis],
  [css.LeftParenthesis, css.RightParenthesis],
  [css.LeftSquareBracket, css.RightSquareBracket],
  [css.LeftCurlyBracket, css.RightCurlyBracket]
])

/** Keep the well-formed declarations of a `style` attribute whose property and URLs are allowed. */
export function filterStyle(
  style: string,
  allowsProperty: (name: string) => boolean,
  allowsUrl: UrlTest
): string {
  const kept: string[] = []
  let broken = 0
  for (const tokens of splitDeclarations(style)) {
    const [first] = tokens
    if (first?.type !== css.Ident || !allowsProperty(decodeName(first.text))) continue
    if (isHarmless(tokens, allowsUrl) && isDeclaration(tokens)) {
      kept.push(`${tokens.map(spell).join('')};`)
    } else if (++broken > maxBroken) {
      break
    }
  }
  return kept.join(' ')
}

/** Whether a CSS value, such as that of SVG's `fill`, refers only to allowed URLs. */
export function isHarmlessValue(value: string, allowsUrl: UrlTest): boolean {
  return isHarmless(tokenize(value), allowsUrl)
}

/** Bleach writes every string in double quotes. */
function spell({type, text}: CssToken): string {
  return type === css.String && text.startsWith("'") ? string.encode(string.decode(text)) : text
}

function tokenize(source: string): CssToken[] {
  const tokens: CssToken[] = []
  css.tokenize(source, (type, start, end) => tokens.push({type, text: source.slice(start, end)}))
  return tokens
}

/**
 * Split at top-level semicolons. The parser could, but it takes time in proportion to the whole
 * source for each error. What ends in an open string, comment or bracket is left out.
 */
function* splitDeclarations(style: string): Generator<CssToken[]> {
  const open: number[] = []
  let tokens: CssToken[] = []
  for (const token of tokenize(`${style};`)) {
    if (token.type === css.Semicolon && open.length === 0) {
      yield tokens.slice(tokens.findIndex(isContent), tokens.findLastIndex(isContent) + 1)
      tokens = []
      continue
    }

    tokens.push(token)
    const closer = closers.get(token.type)
    if (closer !== undefined) open.push(closer)
    else if (token.type === open.at(-1)) open.pop()
    if (open.length > maxNesting) return
  }
}

function isContent({type}: CssToken): boolean {
  return type !== css.WhiteSpace && type !== css.Comment
}

function isHarmless(tokens: CssToken[], allowsUrl: UrlTest): boolean {
  const functions = tokens
    .filter(({type}) => type === css.Function)
    .map(({text}) => decodeName(text.slice(0, -1)))
  if (functions.includes('expression')) return false

  const stringsAreUrls = functions.some((name) => urlFunctions.test(name))
  if (stringsAreUrls && functions.some((name) => substitutingFunctions.test(name))) return false

  return tokens.every(({type, text}, index) => {
    if (type === css.Url) return allowsUrl(url.decode(text))
    if (type === css.String && stringsAreUrls) return allowsUrl(string.decode(text))
    // Browsers read `u\72l(…)` as a URL, and this tokenizer does not.
    if (type === css.Function || tokens[index + 1]?.type === css.LeftParenthesis) {
      return !text.includes('\\')
    }
    return !brokenTokens.has(type) && text !== '\\'
  })
}

function isDeclaration(tokens: CssToken[]): boolean {
  const source = tokens.map(({type, text}) => standIns.get(type) ?? text).join('')
  if (source.length > maxDeclarationLength) return false

  let valid = true
  const onParseError = (): void => {
    valid = false
  }
  try {
    parseCss(source, {context: 'declaration', onParseError})
  } catch {
    return false
  }
  return valid
}

function decodeName(text: string): string {
  return ident.decode(text).toLowerCase()
}
