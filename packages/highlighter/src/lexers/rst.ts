// reStructuredText, line by line. Each span ends within its line, which keeps the time linear.
import {type Lexer, machine, type Output, Scanner} from './scanner.js'

const spans = machine(
  {
    root: [
      [/[^*:[\\`]+|\\./y, ''],
      [/``.{1,500}?``|\[[\w#*-]{1,50}\]_/y, 's'],
      [/(`[^<`]{0,500})(<[^>`]{1,500}>)(`__?)/y, ['s', 'si', 's']],
      [/`[^`]{1,500}`__?/y, 's'],
      [/(:[\w:-]{1,50}:)(`[^`]{1,500}`)/y, ['na', 'nv']],
      [/(`[^`]{1,500}`)(:[\w-]{1,50}:)?/y, ['nv', 'na']],
      [/\*\*[^*]{1,500}\*\*/y, 'gs'],
      [/\*[^*]{1,500}\*/y, 'ge'],
      [/::$/y, 'se']
    ]
  },
  ''
)

const adornment = /^([!-/:-@[-`{-~])\1{2,}\s*$/
const directive = /(\.\.)( +)(?:(\|[^|]+\|)( +))?([\w:-]+)(::)( *)/y

export const rst: Lexer = (code, output) => {
  const lines = code.split('\n')
  for (let at = 0; at < lines.length; at++) {
    if (at > 0) output.add('', '\n')
    const line = lines[at] as string
    const isTitle = /^\S/.test(line) && adornment.test(lines[at + 1] ?? '')
    if (isTitle || adornment.test(line)) {
      output.add('gh', line)
      continue
    }

    const paintBody = readLine(line, output)
    const end = paintBody ? bodyEnd(lines, at) : at
    if (end > at) paintBody?.(`\n${lines.slice(at + 1, end + 1).join('\n')}`, output)
    at = end
  }
}

/** Paint a line. If the indented lines below it are not text, get what paints them. */
function readLine(line: string, output: Output): Lexer | undefined {
  const scanner = new Scanner(line, output)
  const rest = (paint: string | Lexer): undefined => void scanner.takeTo(line.length, paint)
  scanner.take(/ +/y, '')

  if (scanner.take(/(\.\.)( +)(code|sourcecode)(::)( *)(?=\S+$)/y, ['p', '', 'ow', 'p', ''])) {
    const language = line.slice(scanner.index)
    rest('k')
    return (body) => output.embed(language, body) || output.add('s', body)
  }
  if (scanner.take(directive, ['p', '', 'nt', '', 'ow', 'p', ''])) return rest(spans)
  if (scanner.take(/(\.\.)( +)(_[^:]+:|\[[^\]]+\])/y, ['p', '', 'nt'])) return rest(spans)
  if (scanner.sees(/\.\.(?!\S)/y)) {
    rest('c')
    return (body) => output.add('c', body)
  }

  if (!scanner.take(/(?:[*+-]|(?:\d+|#)[.)])(?= )/y, 'm') && !scanner.take(/\|(?= )/y, 'o')) {
    scanner.take(/:[^:`]+:(?!\S)/y, 'nc')
  }
  rest(spans)
  return line.endsWith('::') ? (body) => output.add('s', body) : undefined
}

/** The last of the lines that are indented below the one at `start`. */
function bodyEnd(lines: string[], start: number): number {
  const indent = (lines[start] as string).search(/\S/)
  let end = start
  for (let at = start + 1; at < lines.length; at++) {
    const own = (lines[at] as string).search(/\S/)
    if (own > indent) end = at
    else if (own !== -1) break
  }
  return end
}
