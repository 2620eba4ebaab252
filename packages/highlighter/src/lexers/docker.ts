// A line starts with an instruction, which says how its arguments are read.
import {json} from './json.js'
import {type Lexer, Scanner} from './scanner.js'
import {bash} from './shell.js'

const blanks = /[ \t]+/y
const word = /\S+/y
const firstWord = /\w+/y

type Arguments = (scanner: Scanner) => void

/** What an instruction leaves of its line is a shell command. */
const command: Arguments = () => {}

const text: Arguments = (scanner) => {
  scanner.take(blanks, 'w')
  scanner.takeUntil('\n', 's')
}

const image: Arguments = (scanner) => {
  scanner.take(blanks, 'w')
  scanner.take(word, 's')
  scanner.take(blanks, 'w')
  if (!scanner.take(/as(?=[ \t])/iy, 'k')) return
  scanner.take(blanks, 'w')
  scanner.take(word, 's')
}

const listOrCommand: Arguments = (scanner) => {
  if (scanner.take(blanks, 'w')) scanner.take(/\[[^\]]*\]?/y, json)
}

const flags: Arguments = (scanner) => {
  scanner.take(/(?: +--\S+)+/y, bash)
}

const instructions = new Map(
  Object.entries({
    'add arg copy env label onbuild run': command,
    'expose maintainer stopsignal user workdir': text,
    'cmd entrypoint shell volume': listOrCommand,
    from: image,
    healthcheck: flags
  }).flatMap(([names, read]) => names.split(' ').map((name) => [name, read] as const))
)

export const docker: Lexer = (code, output) => {
  const scanner = new Scanner(code, output)
  while (!scanner.done) {
    if (scanner.take(/\s+/y, 'w') || scanner.take(/#.*/y, 'c')) continue
    const name = scanner.sees(firstWord) ? code.slice(scanner.index, firstWord.lastIndex) : ''
    const read = instructions.get(name.toLowerCase())
    if (read) {
      scanner.takeText(name, 'k')
      read(scanner)
    } else {
      scanner.take(/(?:\\\n|[^\n])+/y, bash)
    }
  }
}
