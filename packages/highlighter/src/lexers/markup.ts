// HTML and XML have one structure, and differ in the classes of its parts.
import {css} from './css.js'
import {javascript} from './javascript.js'
import {type Lexer, Scanner} from './scanner.js'

interface Look {
  space: string
  /** A tag's angles and slash. */
  bracket: string
  attributeName: RegExp
  equals: string
  /** An attribute without a value. */
  flag: string
  /** The elements whose content is another language. */
  embedded: Map<string, Lexer>
}

/** An unclosed one ends with the code. Longer openers come before those that they start with. */
const sections = [
  {opener: '<!--', closer: '-->', type: 'cm'},
  {opener: '<![CDATA[', closer: ']]>', type: 'cp'},
  {opener: '<!', closer: '>', type: 'cp'},
  {opener: '<?', closer: '?>', type: 'cp'}
]
const whitespace = /\s+/y
const name = /[\w:.-]+/y

function markup(look: Look): Lexer {
  return (code, output) => {
    const scanner = new Scanner(code, output)
    while (!scanner.done) {
      if (scanner.take(whitespace, look.space) || scanner.take(/[^\s&<]+/y, '')) continue
      if (scanner.take(/&[^\s&;]*;/y, 'ni') || takeSection(scanner) || takeTag(scanner, look))
        continue
      scanner.takeText(scanner.next, 'err')
    }
  }
}

function takeSection(scanner: Scanner): boolean {
  const {code, index} = scanner
  const section = sections.find(({opener}) => code.startsWith(opener, index))
  if (!section) return false
  const closing = code.indexOf(section.closer, index + section.opener.length)
  scanner.takeTo(closing === -1 ? code.length : closing + section.closer.length, section.type)
  return true
}

function takeTag(scanner: Scanner, look: Look): boolean {
  const {code} = scanner
  if (!scanner.sees(/<\/?\s*[\w:.-]/y)) return false
  const isClosing = scanner.takeText('</', look.bracket)
  scanner.takeText('<', look.bracket)
  scanner.take(whitespace, look.space)
  const start = scanner.index
  scanner.take(name, 'nt')
  const tagName = code.slice(start, scanner.index).toLowerCase()

  while (!scanner.done && !scanner.take(/\/?>/y, look.bracket)) {
    if (scanner.take(whitespace, look.space) || takeAttribute(scanner, look)) continue
    scanner.take(/./suy, 'err')
  }

  const lexer = isClosing ? undefined : look.embedded.get(tagName)
  if (lexer) {
    const closer = new RegExp(`</${tagName}|$`, 'gi')
    closer.lastIndex = scanner.index
    scanner.takeTo(closer.exec(code)?.index ?? code.length, lexer)
  }
  return true
}

function takeAttribute(scanner: Scanner, look: Look): boolean {
  if (!scanner.sees(look.attributeName)) return false
  const end = look.attributeName.lastIndex
  const hasValue = scanner.code.slice(end, end + 100).trimStart()[0] === '='
  scanner.takeTo(end, hasValue ? 'na' : look.flag)
  if (!hasValue) return true

  scanner.take(whitespace, look.space)
  scanner.takeText('=', look.equals)
  scanner.take(whitespace, look.space)
  const quote = scanner.next
  if (quote === '"' || quote === "'")
    scanner.takeTo(scanner.find(quote, scanner.index + 1) + 1, 's')
  else scanner.takeUntil(' \t\n>', 's')
  return true
}

export const html = markup({
  space: '',
  bracket: 'p',
  attributeName: /[\w:-]+/y,
  equals: 'o',
  flag: 'na',
  embedded: new Map(Object.entries({script: javascript, style: css}))
})
export const xml = markup({
  space: 'w',
  bracket: 'nt',
  attributeName: name,
  equals: 'na',
  flag: 'err',
  embedded: new Map()
})
