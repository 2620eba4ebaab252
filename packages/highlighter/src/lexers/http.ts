// A message is a start line, header fields and a body.
import {endOfLine} from '@pymd/util'
import {type Lexer, Scanner} from './scanner.js'

const spaces = / +/y

export const http: Lexer = (code, output) => {
  const scanner = new Scanner(code, output)
  // Pygments takes everything before the first line of a message for a mistake.
  while (!takeStartLine(scanner)) {
    if (scanner.done) return
    scanner.takeTo(endOfLine(code, scanner.index) + 1, 'err')
  }

  let language: string | undefined
  while (!scanner.done) {
    const start = scanner.index + 1
    const line = code.slice(start, endOfLine(code, start))
    const colon = line.indexOf(':')
    const name = line.slice(0, Math.max(0, colon)).trimEnd()
    const isFolded = /^[ \t]./.test(line)
    if (!isFolded && !/^\S+$/.test(name)) break

    scanner.takeText('\n', '')
    if (!isFolded) {
      scanner.takeText(name, 'na')
      scanner.takeTo(start + colon, '')
      scanner.takeText(':', 'o')
      if (name.toLowerCase() === 'content-type') language ??= languageOf(line.slice(colon + 1))
    }
    scanner.take(/[ \t]+/y, '')
    scanner.takeUntil('\n', 'l')
  }

  const body = code.slice(scanner.index)
  if (!language || language === 'http' || !output.embed(language, body)) output.add('', body)
}

/** `GET /path HTTP/1.1` or `HTTP/1.1 200 OK`. */
function takeStartLine(scanner: Scanner): boolean {
  const {code, index} = scanner
  const [first = '', second = '', third = '', more] = code
    .slice(index, endOfLine(code, index))
    .split(/ +/, 4)

  if (isVersion(first) && /^\d{3}$/.test(second)) {
    takeVersion(scanner)
    takeWord(scanner, second, 'm')
    scanner.takeUntil('\n', 'ne')
    return true
  }
  const isMethod = /^[a-z]/i.test(first) && !/[^\w-]/.test(first)
  if (!isMethod || !isVersion(third) || more !== undefined) return false
  takeWord(scanner, first, 'nf')
  takeWord(scanner, second, 'nn')
  takeVersion(scanner)
  return true
}

function isVersion(word: string): boolean {
  return /^HTTP\/\d(?:\.\d)?$/.test(word)
}

function takeVersion(scanner: Scanner): void {
  scanner.takeText('HTTP', 'kr')
  scanner.takeText('/', 'o')
  scanner.takeUntil(' \n', 'm')
  scanner.take(spaces, '')
}

function takeWord(scanner: Scanner, word: string, type: string): void {
  scanner.takeText(word, type)
  scanner.take(spaces, '')
}

/** `application/json` and `application/ld+json` are both JSON. */
function languageOf(mediaType: string): string | undefined {
  return /^ *\w+\/(?:[\w.-]+\+|x-)?(\w+)/i.exec(mediaType)?.[1]
}
