import {blockComment, byWord, type Lexer, type Rule, Scanner, whitespace} from './scanner.js'

const word = /[a-z_][\w-]*/iy
const path = /[a-z_][\w-]*(?:\.[\w*-]+|\[[\w*]{1,20}\](?=\.))+/iy
const quoted = /"(?:[^"\\\n]|\\.)*"?/y

const literal = byWord(
  {no: 'true false', kt: 'any bool list map null number object set string tuple'},
  ''
)

const rules: Rule[] = [
  whitespace,
  [/(?:#|\/\/).*/y, 'c1'],
  [blockComment, 'cm'],
  [/(data|resource)( +)("[\w-]*")( +)("[\w-]*")/y, ['kr', 'w', 'nc', 'w', 'nv']],
  [/([a-z_]+)( +)("[\w-]*")(?= *\{)/y, ['kr', 'w', 'nv']],
  [quoted, 's2'],
  [/\d[\d.]*/y, 'm'],
  [path, 'nv'],
  [/[!=]=|[!(),.:?[\]{}]/y, 'p'],
  [/=/y, 'o']
]

export const terraform: Lexer = (code, output) => {
  const scanner = new Scanner(code, output)
  while (!scanner.done) {
    if (rules.some(([pattern, paint]) => scanner.take(pattern, paint))) continue
    if (scanner.sees(word)) scanner.takeTo(word.lastIndex, roleOf(code, word.lastIndex))
    else if (!takeHeredoc(scanner)) scanner.take(/./suy, 'o')
  }
}

/** What follows a word tells whether it names a block, an argument or a function. */
function roleOf(code: string, end: number): string | Lexer {
  const after = /[ \t]*(?:(?<block>(?:= *)?\{)|(?<argument>=(?!=))|(?<call>\())/y
  after.lastIndex = end
  const {block, argument, call} = after.exec(code)?.groups ?? {}
  return block ? 'nb' : argument ? 'na' : call ? 'nf' : literal
}

function takeHeredoc(scanner: Scanner): boolean {
  const start = scanner.index
  if (!scanner.take(/(<<-?)(\w+)/y, ['o', 'dl'])) return false
  const name = scanner.code.slice(start, scanner.index).replace(/^<<-?/, '')
  while (!scanner.done) {
    const end = scanner.find('\n', scanner.index + 1)
    const isLast = scanner.code.slice(scanner.index, end).trim() === name
    scanner.takeTo(end, isLast ? 'dl' : 'sh')
    if (isLast) break
  }
  return true
}
