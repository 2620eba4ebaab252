import {escapeRegExp, type Range} from '@pymd/util'
import {type Arguments, defaults, type Settings} from './options.js'

/** Something like `{% include-markdown "a.md" start="b" %}`. */
export interface Directive extends Range {
  isMarkdown: boolean
  /** The spaces and words right before it, whose width is the indentation of what it includes. */
  indent: string
  inside: string
}

export function* findDirectives(text: string, settings: Settings): Generator<Directive> {
  const {openingTag, closingTag, markdownName, plainName} = settings
  const names = [markdownName, plainName].map(escapeRegExp).join('|')
  const opening = new RegExp(`${escapeRegExp(openingTag)}\\s*(${names})\\s`, 'g')
  let last = 0
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const close = text.indexOf(closingTag, opening.lastIndex)
    if (close === -1) return
    const start = match.index
    let from = start
    while (from > last && /[\p{L}\p{N}_ \t.\\]/u.test(text.charAt(from - 1))) from--
    const inside = text.slice(opening.lastIndex, close)
    last = close + closingTag.length
    opening.lastIndex = last
    yield {
      start,
      end: last,
      isMarkdown: match[1] === markdownName,
      indent: text.slice(from, start),
      inside
    }
  }
}

const quoted = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/s.source

/** A directive's path and arguments. It throws an error that names what is wrong with them. */
export function readDirective(
  {inside}: Directive,
  settings: Settings
): {path: string; exclude: string | undefined; given: Arguments; unknown: string[]} {
  const [head = '', path] = new RegExp(`^\\s*(${quoted})`, 's').exec(inside) ?? []
  if (!path || path.length === 2) throw new Error('it has no path in quotes')
  const given: Record<string, unknown> = {...settings.defaults, exclude: undefined}
  const unknown: string[] = []

  const argument = new RegExp(`(?<![\\w-])([\\w-]+)=(${quoted}|\\S*)`, 'gs')
  for (const [, name = '', value = ''] of inside.slice(head.length).matchAll(argument)) {
    if (Object.hasOwn(given, name)) given[name] = readValue(name, value)
    else unknown.push(name)
  }
  const exclude = given.exclude as string | undefined
  return {path: unquote(path), exclude, given: given as unknown as Arguments, unknown}
}

function readValue(name: string, value: string): unknown {
  const type = typeof defaults[name as keyof Arguments]
  const refuse = (wanted: string): never => {
    throw new Error(`\`${name}\` takes ${wanted}, not \`${value}\``)
  }
  if (type === 'boolean')
    return /^(?:true|false)$/.test(value) ? value === 'true' : refuse('true or false')
  if (type === 'number') return /^[+-]?\d{1,3}$/.test(value) ? Number(value) : refuse('an integer')
  return /^(["']).+\1$/s.test(value) ? unquote(value) : refuse('a text in quotes')
}

function unquote(text: string): string {
  return text.slice(1, -1).replaceAll(`\\${text[0]}`, text.charAt(0))
}
