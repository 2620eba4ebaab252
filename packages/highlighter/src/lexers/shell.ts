// The shell has a few contexts that nest in each other. In each, a piece is known by its first
// character.
import {type Lexer, Scanner, singleQuoted} from './scanner.js'

/** By the text that ends it. */
type Context = '`' | ')' | '))' | '}' | '"'

const delimiterTypes: Record<Context, string> = {
  '`': 'sb',
  ')': 'k',
  '))': 'k',
  '}': 'si',
  '"': 's2'
}

/** Longer ones come before those that they start with. */
const openers: Array<[opener: string, context: Context]> = [
  ['$((', '))'],
  ['$(', ')'],
  ['${#', '}'],
  ['${', '}'],
  ['`', '`']
]

// Bash's reserved words and built-in commands, as far as Pygments colours them.
const keywords = new Set(
  `if then elif else fi case esac in for select while until do done function
  break continue return`.split(/\s+/)
)
const builtIns = new Set(
  `cd pwd dirs pushd popd echo printf read test true false let eval exec source command builtin caller
  declare typeset local export readonly set unset shift shopt getopts alias unalias hash type enable
  jobs bg fg kill wait disown suspend trap exit logout time times ulimit umask
  bind compgen complete fc help history`.split(/\s+/)
)

const signs = new Map([
  ...['&&', '||', '<<<', ...'=()[]{}'].map((sign) => [sign, 'o'] as const),
  ...[...';&|'].map((sign) => [sign, 'p'] as const)
])
const endsWord = ' \t\n;&|<=()[]{}$`"\'\\'
const name = /\w+/y
const whitespace = /\s+/y

export const bash: Lexer = (code, output) => {
  const scanner = new Scanner(code, output)
  const contexts: Context[] = []

  while (!scanner.done) {
    const context = contexts.at(-1)
    if (context && scanner.takeText(context, delimiterTypes[context])) {
      contexts.pop()
      continue
    }
    const opened = openContext(scanner, context)
    if (opened) contexts.push(opened)
    else if (takeVariable(scanner)) continue
    else if (context === '"') takeStringText(scanner)
    else if (!takeOperand(scanner, context)) takeCommandPiece(scanner)
  }
}

function openContext(scanner: Scanner, outer: Context | undefined): Context | undefined {
  if (!'$`"'.includes(scanner.next)) return undefined
  if (outer !== '"' && scanner.take(/\$?"/y, 's2')) return '"'
  return openers.find(([opener, context]) => scanner.takeText(opener, delimiterTypes[context]))?.[1]
}

/** `$name`, a numbered argument, or a special parameter such as `$?`. */
function takeVariable(scanner: Scanner): boolean {
  return scanner.next === '$' && scanner.take(/\$(?:\d+|\w+|[!#$*?@-])/y, 'nv')
}

function takeStringText(scanner: Scanner): void {
  const {code, index} = scanner
  if (scanner.takeText('$', '')) return
  let end = index
  while (end < code.length && !'"$`'.includes(code.charAt(end))) end += code[end] === '\\' ? 2 : 1
  scanner.takeTo(end, 's2')
}

/** In `$((…))` and `${…}`, names need no dollar. */
function takeOperand(scanner: Scanner, context: Context | undefined): boolean {
  if (context === '))') {
    const isOperator = '+-*/%<>&|^'.includes(scanner.next)
    if (isOperator) return scanner.takeText(scanner.next, 'o')
    return scanner.take(/\d+/y, 'm') || scanner.take(name, 'nv')
  }
  if (context !== '}') return false
  if (scanner.take(name, 'nv') || scanner.takeText(':-', 'k') || scanner.takeText(':', 'p')) {
    return true
  }
  // The rest is an operator with its pattern or default, such as `##*/`.
  return scanner.takeUntil(':}$`"\'\\', 'p')
}

function takeCommandPiece(scanner: Scanner): void {
  const {code, index, next} = scanner
  if (scanner.take(whitespace, 'w')) return
  if (next === '#') {
    const isShebang = index === 0 && /^#!./.test(code)
    scanner.takeUntil('\n', isShebang ? 'ch' : 'c1')
  } else if (!endsWord.includes(next)) takeWord(scanner)
  else if (!takeSign(scanner) && !takeQuoted(scanner)) scanner.takeTo(index + 1, '')
}

function takeWord(scanner: Scanner): void {
  const {code, index} = scanner
  const end = scanner.sees(name) ? name.lastIndex : index
  const word = code.slice(index, end)
  // As in Pygments, these count at the start of any word, and need not be the command.
  const isWhole = word !== '' && !/\w/.test(code.charAt(index - 1))
  const isBuiltIn = builtIns.has(word) && /^[\s)`]?$/.test(code.charAt(end))

  if (isWhole && keywords.has(word)) scanner.takeTo(end, 'k')
  else if (isWhole && isBuiltIn) scanner.takeTo(end, 'nb')
  else if (isWhole && takeAssignment(scanner, end)) return
  else if (/^\d+$/.test(word)) scanner.takeTo(end, 'm')
  else scanner.takeUntil(endsWord, '')
}

function takeAssignment(scanner: Scanner, nameEnd: number): boolean {
  const {code} = scanner
  let sign = nameEnd
  while (code[sign] === ' ' || code[sign] === '\t') sign++
  const operator = ['=', '+='].find((text) => code.startsWith(text, sign))
  if (!operator) return false
  scanner.takeTo(nameEnd, 'nv')
  scanner.takeTo(sign, 'w')
  return scanner.takeText(operator, 'o')
}

function takeSign(scanner: Scanner): boolean {
  for (const [sign, type] of signs) if (scanner.takeText(sign, type)) return true
  return false
}

/** Text that the shell takes as it is: after a backslash, in single quotes or in a here-document. */
function takeQuoted(scanner: Scanner): boolean {
  const {code, index, next} = scanner
  if (next === '\\') return scanner.take(/\\./sy, 'se')
  if (next === '<') return takeHereDocument(scanner)
  if (code.startsWith("$'", index)) {
    return scanner.takeText('$', 's1') && scanner.take(singleQuoted, 's1')
  }
  const closing = next === "'" ? code.indexOf("'", index + 1) : -1
  if (closing !== -1) scanner.takeTo(closing + 1, 's1')
  return closing !== -1
}

function takeHereDocument(scanner: Scanner): boolean {
  const {code, index} = scanner
  const [opening, word] = /^<<-? ?['\\]?(\w+)/.exec(code.slice(index, index + 70)) ?? []
  if (!opening) return false
  const closer = new RegExp(`\\n[ \\t]*${word}\\b`, 'g')
  closer.lastIndex = index
  scanner.takeTo(closer.test(code) ? closer.lastIndex : code.length, 's')
  return true
}
