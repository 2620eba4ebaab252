// The lines that hold a pair of scissors, `--8<--`.
import {Cursor, type Range, runStart} from '@pymd/util'

/** A line that includes a file, or opens or closes a list of files. */
export interface Directive {
  indent: string
  isEscaped: boolean
  /** Missing on the lines around a list. */
  target: string | undefined
}

/** A line that starts or ends a section, such as `# --8<-- [start:name]`. */
export interface SectionMark {
  name: string
  type: string
  /** The line as text, if a semicolon escapes it. */
  unescaped: string | undefined
}

export function hasScissors(text: string): boolean {
  // Dashes are common, and a search stops at each first character.
  return text.includes('8<-') && text.includes('-8<-')
}

const blanks = /[ \t]+/y

/** Where the next pair of scissors is: `8<` with one or more dashes on each side. */
function findScissors(line: string, from: number): Range | undefined {
  const blades = line.indexOf('-8<-', from)
  if (blades === -1) return undefined
  let end = blades + '-8<-'.length
  while (line[end] === '-') end++
  return {start: runStart(line, '-', blades), end}
}

export function readDirective(line: string): Directive | undefined {
  const scissors = findScissors(line, 0)
  if (!scissors) return undefined
  const cursor = new Cursor(line)
  const fields = {indent: cursor.take(blanks), isEscaped: cursor.take(/;+/y) !== ''}
  if (cursor.index !== scissors.start) return undefined
  cursor.index = scissors.end
  if (!cursor.next) return {...fields, target: undefined}

  const quote = cursor.take(blanks) && cursor.take(/["']/y)
  const target = cursor.rest.slice(0, -1)
  if (!quote || !target || !line.endsWith(quote)) return undefined
  if (target.replaceAll(`\\${quote}`, '').includes(quote)) return undefined
  return {...fields, target: target.trim()}
}

export function readSectionMark(line: string): SectionMark | undefined {
  for (let found = findScissors(line, 0); found; found = findScissors(line, found.end - 1)) {
    const label = readLabel(new Cursor(line, found.end))
    if (!label) continue
    const {start} = found
    const isEscaped = line[start - 1] === ';'
    return {
      ...label,
      unescaped: isEscaped ? line.slice(0, start - 1) + line.slice(start) : undefined
    }
  }
  return undefined
}

/** The ` [start:name]` or ` [end:name]` after scissors. */
function readLabel(cursor: Cursor): Pick<SectionMark, 'name' | 'type'> | undefined {
  if (!cursor.take(blanks) || !cursor.skip('[')) return undefined
  const words = cursor.take(/[\w \t:-]+/y).split(':')
  const [type = '', name = ''] = words.map((word) => word.trim())
  const isLabel = words.length === 2 && ['start', 'end'].includes(type.toLowerCase())
  return isLabel && isSectionName(name) && cursor.skip(']') ? {name, type} : undefined
}

export function isSectionName(name: string): boolean {
  return /^[a-z]/i.test(name) && !/[^\w-]/.test(name)
}
