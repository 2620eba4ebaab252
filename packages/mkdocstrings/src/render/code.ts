import {findLanguage, formatBlock, formatInline, type Token, tokenize} from '@pymd/highlighter'
import type {RootContent} from 'mdast'
import type {ApiObject} from '../model/api-object.js'
import {type ApiText, box, type Content, code, markup, mention} from '../nodes.js'
import type {Piece} from './expression.js'
import type {Job} from './job.js'
import {wrap} from './wrap.js'

/** A signature as the code of a heading. */
export function headingCode(name: string, rest: Piece[], job: Job): ApiText {
  const value = name + rest.map(({text}) => text).join('')
  const hChildren = formatInline(tokensOf(value))
  const data = {...markup('code', `${job.codeClass} language-python`), hChildren}
  return {type: 'apiText', value, data}
}

/** A signature as a block, wrapped to the `line_length`, whose names may be links. */
export function signatureBlock(name: string, rest: Piece[], isCall: boolean, job: Job): Content {
  const {line_length: limit, separate_signature, signature_crossrefs} = job.options
  const hasLinks = separate_signature && signature_crossrefs
  const pieces = wrap([{text: name}, ...rest], limit, isCall).filter(({text}) => text)
  const lines = tokensOf(pieces.map(({text}) => text).join(''))
  const take = tokenReader(lines.flatMap((line) => [...line, {type: '', value: '\n'}]))
  const content = pieces.map(({text, target, relation}, index) => {
    const tokens = take(text.length)
    const spans = (index === 0 && isCall ? [{type: 'nf', value: text}] : tokens).map(span)
    return target && hasLinks ? mention(target, spans, relation) : spans
  })
  // As after Pygments, the empty span tells a host's highlighter to keep out.
  return box(
    'div',
    `doc-signature ${job.codeClass}`,
    box('pre', '', box('span', ''), code(content, '\n'))
  )
}

/** The definition's source code, folded. */
export function sourceBlock(object: ApiObject | undefined, job: Job): Content {
  const definition = object?.definition
  if (!definition?.file || !job.options.show_source || job.isOutline) return undefined
  const {line, endLine} = definition.facts
  if (!line || !endLine) return undefined
  const value = dedent(linesOf(definition).slice(line - 1, endLine))
  if (!value) return undefined

  const {tagName, properties, children} = formatBlock(tokensOf(value), {
    cssClass: job.codeClass,
    linenums: 'table',
    linenostart: line,
    guardNumbers: true
  })
  const data = {hName: tagName, hProperties: properties, hChildren: children}
  const summary = box('summary', '', `${job.t('Source code in')} `, code(definition.file))
  return box('details', 'mkdocstrings-source', summary, {type: 'apiText', value, data})
}

/** A session at Python's prompt, for the site's own highlighter. */
export function exampleBlock(value: string): RootContent {
  return {type: 'code', lang: 'pycon', value}
}

const splitSources = new WeakMap<object, Map<string, string[]>>()

function linesOf({dump: {sources}, file = ''}: ApiObject): string[] {
  const files = splitSources.get(sources) ?? new Map<string, string[]>()
  const lines = files.get(file) ?? String(sources[file] ?? '').split('\n')
  splitSources.set(sources, files.set(file, lines))
  return lines
}

function dedent(lines: string[]): string {
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity
  )
  return lines.map((line) => (line.trim() ? line.slice(indent) : '')).join('\n')
}

function tokensOf(python: string): Token[][] {
  return tokenize(python, findLanguage('python'))
}

/** Make a function that gives the tokens of the next so many characters. */
function tokenReader(tokens: Token[]): (length: number) => Token[] {
  let index = 0
  let offset = 0
  return (length) => {
    const taken: Token[] = []
    for (let left = length; left > 0 && index < tokens.length; ) {
      const {type, value} = tokens[index] as Token
      const part = value.slice(offset, offset + left)
      taken.push({type, value: part})
      left -= part.length
      offset = (offset + part.length) % value.length
      if (offset === 0) index++
    }
    return taken
  }
}

function span({type, value}: Token): Content {
  if (!type) return value
  return {
    type: 'apiText',
    value,
    data: {...markup('span', type), hChildren: [{type: 'text', value}]}
  }
}
