// Each line's start says what block it is. The rest of the line is text with spans.
import {countSpaces, endOfLine} from '@pymd/util'
import {takeSpans} from './markdown-spans.js'
import {type Lexer, Scanner} from './scanner.js'

const fence = '```'

export const markdown: Lexer = (code, output) => {
  const scanner = new Scanner(code, output)
  while (!scanner.done) {
    const line = lineAt(code, scanner.index)
    if (line && !takeHeading(scanner, line)) takeBlockStart(scanner, line)
    takeSpans(scanner)
    scanner.takeText('\n', '')
  }
}

function lineAt(code: string, start: number): string {
  return code.slice(start, endOfLine(code, start))
}

function takeHeading(scanner: Scanner, line: string): boolean {
  const end = scanner.index + line.length
  const level = line.search(/[^#]/)
  if (level >= 1 && level <= 6 && line.length > level + 1) {
    scanner.takeTo(end, level === 1 ? 'gh' : 'gu')
    return true
  }
  const underline = lineAt(scanner.code, end + 1)
  const type = /^=+$/.test(underline) ? 'gh' : /^-+$/.test(underline) && 'gu'
  if (type) scanner.takeTo(end + 1 + underline.length, type)
  return Boolean(type)
}

function takeBlockStart(scanner: Scanner, line: string): void {
  const indent = countSpaces(line)
  const start = scanner.index + indent
  const text = line.slice(indent)
  const space = text.indexOf(' ')
  /** The first word, if more follows it. */
  const marker = space !== -1 && space < text.length - 1 ? text.slice(0, space) : ''

  if (marker === '-' || marker === '*') {
    const isTask = ['[ ] ', '[x] ', '[X] '].includes(text.slice(2, 6))
    scanner.takeTo(start, 'w')
    scanner.takeTo(start + (isTask ? '- [ ]' : '-').length, 'k')
    if (!isTask) scanner.takeText(' ', 'w')
  } else if (/^\d+\.$/.test(marker)) {
    scanner.takeTo(start, 'w')
    scanner.takeText(marker, 'k')
  } else if (marker === '>') {
    scanner.takeTo(start + '> '.length, 'k')
    scanner.takeUntil('\n', 'ge')
  } else if (text.startsWith(fence)) takeFence(scanner, start + fence.length)
  else if (text.startsWith('[')) takeDefinition(scanner, start + 1, text.slice(1))
}

/** `from` is just after the opening fence. The next fence must be bare, to close it. */
function takeFence(scanner: Scanner, from: number): void {
  const {code, output} = scanner
  const info = lineAt(code, from)
  const [name = ''] = info.split(' ', 1)
  if (info && !/^[\w-]+$/.test(name)) return

  const start = from + info.length + 1
  let end = start
  let line = lineAt(code, end)
  while (end < code.length && !line.startsWith(fence, countSpaces(line))) {
    end += line.length + 1
    line = lineAt(code, end)
  }
  if (line.slice(countSpaces(line)) !== fence) return

  scanner.takeTo(from + name.length, 'sb')
  scanner.takeTo(start, '')
  scanner.takeTo(end, name ? (text) => output.embed(name, text) || output.add('s', text) : 'sb')
  scanner.takeText(line, 'sb')
}

/** `[label]: url`, where `text` is the line from the label on. */
function takeDefinition(scanner: Scanner, from: number, text: string): void {
  const size = text.indexOf(']')
  if (size < 1 || text[size + 1] !== ':') return
  scanner.takeTo(from, '')
  scanner.takeTo(from + size, 'nl')
  scanner.take(/\]:\s*/y, '')
  scanner.takeUntil('\n', 'na')
}
