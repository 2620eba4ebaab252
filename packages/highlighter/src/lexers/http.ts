import {type Lexer, Scanner} from './scanner.js'

const request = /([A-Za-z][-\w]*)( +)(\S+)( +)(HTTP)(\/)(\d(?:\.\d)?)$/my
const response = /(HTTP)(\/)(\d(?:\.\d)?)( +)(\d{3})(?:( +)(.*))?$/my
const header = /(\n)([^\s:]+)( *)(:)( *)(.*)/y
const foldedLine = /(\n[ \t]+)(.+)/y
const line = /\n|[^\n]+/y

export const http: Lexer = (code, output) => {
  const scanner = new Scanner(code, output)
  // Pygments takes everything before the first line of a message for a mistake.
  while (
    !scanner.take(request, ['nf', '', 'nn', '', 'kr', 'o', 'm']) &&
    !scanner.take(response, ['kr', 'o', 'm', '', 'm', '', 'ne'])
  ) {
    if (!scanner.take(line, 'err')) return
  }

  const start = scanner.index
  while (scanner.take(header, ['', 'na', '', 'o', '', 'l']) || scanner.take(foldedLine, ['', 'l']));

  // `application/json` and `application/ld+json` are both JSON.
  const headers = code.slice(start, scanner.index)
  const type = /^content-type: *\w+\/(?:[\w.-]+\+|x-)?(\w+)/im.exec(headers)?.[1]
  const body = code.slice(scanner.index)
  if (!type || type === 'http' || !output.embed(type, body)) output.add('', body)
}
