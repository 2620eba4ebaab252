import {type Lexer, machine, Scanner} from './scanner.js'

const space = /[ \t\n]+/y
const comment = /#.*/y
const documentMark = /^(?:---|\.\.\.)(?=\s|$)/my
const directive = /^(%\w+)( *)([\d.]*)/my
const indicator = /[-?:](?= |$)/my
const key = /([^#,?[\]{}\n"'](?:[^#,:?[\]{}\n]|:(?! |$)){0,500})(:)(?= |$)/my
const flowKey = /([^,:?[\]{}\n"'][^,:?[\]{}\n]{0,500})(:)(?= |$)/my
const tag = /![^\s,[\]{}]*/y
const anchor = /&[\w-]+/y
const alias = /\*[\w-]+/y
const blockScalarStart = /[|>][-+\d]{0,2}(?= |$)/my
const quoted = /"(?:[^"\\]|\\[\s\S])*"?|'(?:[^']|'')*'?/y
const plain = /(?:[^\s:]|:(?=\S))(?:[^\s:]|:(?=\S)| +(?=[^\s#:]|:\S))*/y
const flowPlain = /[^\s,:?[\]{}](?:[^\s,:?[\]{}]| +(?=[^\s#,:?[\]{}]))*/y
const flowOpen = /[[{]/y
const flowClose = /[\]}]/y
const flowSign = /[,:?]/y
const restOfLine = /.+/y
const anything = /[\s\S]/uy

const quotedScalar = machine({
  root: [
    [/"/y, 's', 'double'],
    [/'/y, 's', 'single']
  ],
  double: [
    [/\\(?:x\w\w|u\w{4}|U\w{8})/y, 'se'],
    [/\\[\s\S]?|[^\\]+/y, 's']
  ],
  single: [
    [/''/y, 'se'],
    [/[^']+|'/y, 's']
  ]
})

export const yaml: Lexer = (code, output) => {
  const scanner = new Scanner(code, output)
  // The column of the key or dash that a value belongs to. Its further lines are indented more.
  let parent = -1

  while (!scanner.done) {
    if (scanner.take(space, 'w') || scanner.take(comment, 'c1')) continue
    const {column} = output

    if (scanner.take(documentMark, 'nn') || scanner.take(directive, ['nt', 'w', 'm'])) parent = -1
    else if (scanner.take(indicator, 'p')) parent = column
    else if (takeProperty(scanner) || scanner.take(quoted, quotedScalar)) continue
    else if (scanner.take(blockScalarStart, 'p')) readBlockScalar(scanner, parent)
    else if (scanner.take(flowOpen, 'p')) readFlow(scanner)
    else if (scanner.take(key, ['nt', 'p'])) parent = column
    else if (scanner.take(plain, 'l')) readPlainLines(scanner, parent)
    else scanner.take(anything, 'err')
  }
}

function takeProperty(scanner: Scanner): boolean {
  return scanner.take(tag, 'kt') || scanner.take(anchor, 'nl') || scanner.take(alias, 'nv')
}

function readBlockScalar(scanner: Scanner, parent: number): void {
  scanner.take(/( *)(#.*)?/y, ['w', 'c1'])
  while (scanner.take(space, 'w') && scanner.output.column > parent) scanner.take(restOfLine, 'no')
}

function readPlainLines(scanner: Scanner, parent: number): void {
  while (scanner.take(space, 'w') && scanner.output.column > Math.max(parent, 0)) {
    if (scanner.sees(comment) || !scanner.take(plain, 'l')) return
  }
}

function readFlow(scanner: Scanner): void {
  for (let depth = 1; depth > 0 && !scanner.done; ) {
    if (scanner.take(flowOpen, 'p')) depth++
    else if (scanner.take(flowClose, 'p')) depth--
    else {
      scanner.take(space, 'w') ||
        scanner.take(comment, 'c1') ||
        scanner.take(flowSign, 'p') ||
        scanner.take(quoted, quotedScalar) ||
        takeProperty(scanner) ||
        scanner.take(flowKey, ['nt', 'p']) ||
        scanner.take(flowPlain, 'nv') ||
        scanner.take(anything, 'w')
    }
  }
}
