// The lines that hold a pair of scissors, `--8<--`.
import {runStart} from '@pymd/util'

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

export function readDirective(line: string): Directive | undefined {
  const [start, indent = '', semicolons] = /^([ \t]*)(;*)-+8<-+/.exec(line) ?? []
  if (!start) return undefined
  const fields = {indent, isEscaped: Boolean(semicolons)}
  const rest = line.slice(start.length)
  if (!rest) return {...fields, target: undefined}

  const [, quote = '', target = ''] = /^[ \t]+(["'])(.+)\1$/s.exec(rest) ?? []
  if (!quote || target.replaceAll(`\\${quote}`, '').includes(quote)) return undefined
  return {...fields, target: target.trim()}
}

export function readSectionMark(line: string): SectionMark | undefined {
  const pattern = /-8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([a-z][\w-]*)[ \t]*\]/i
  const match = hasScissors(line) && pattern.exec(line)
  if (!match) return undefined
  const [, type = '', name = ''] = match
  const start = runStart(line, '-', match.index)
  const isEscaped = line[start - 1] === ';'
  return {
    name,
    type,
    unescaped: isEscaped ? line.slice(0, start - 1) + line.slice(start) : undefined
  }
}
