import type {Settings} from './mdx-options.js'

/** Something like `{!-> file [ln:1-3] | utf-8 !}`, and its range in a line. */
export interface Directive {
  start: number
  end: number
  isEscaped: boolean
  name: string
  ranges: string[] | undefined
  encoding: string | undefined
  /** What `+` or `-` asks for. */
  recurses: boolean | undefined
  indents: boolean
}

/** Make the function that finds the directives of a line. */
export function directiveReader(settings: Settings): (line: string) => Directive[] {
  const left = new RegExp(settings.syntaxLeft, 'g')
  const right = new RegExp(settings.syntaxRight, 'g')
  const delimiter = new RegExp(settings.syntaxDelim)
  const [on, off, indent] = [
    settings.syntaxRecursOn,
    settings.syntaxRecursOff,
    settings.syntaxApplyIndent
  ].map((mark) => mark.at(-1))

  return (line) => {
    const found: Directive[] = []
    left.lastIndex = 0
    for (let opening = left.exec(line); opening; opening = left.exec(line)) {
      right.lastIndex = left.lastIndex + 1
      const closing = right.exec(line)
      if (!closing) break
      const fields = readInside(line.slice(left.lastIndex, closing.index))
      const isEscaped = line[opening.index - 1] === '\\'
      if (fields) found.push({...fields, isEscaped, start: opening.index, end: right.lastIndex})
      left.lastIndex = right.lastIndex
    }
    return found
  }

  function readInside(inside: string): Omit<Directive, 'start' | 'end' | 'isEscaped'> | undefined {
    const recurses = inside[0] === on ? true : inside[0] === off ? false : undefined
    const at = recurses === undefined ? 0 : 1
    const indents = inside[at] === indent
    const [target = '', encoding] = inside.slice(at + Number(indents)).split(delimiter)
    const [, name, ranges] = /^([^[\]]+)(?:\[ln:([\d.,-]+)\]\s*)?$/.exec(target) ?? []
    if (!name) return undefined
    return {
      name: name.trim(),
      ranges: ranges?.split(',').filter(Boolean),
      encoding: encoding?.trim(),
      recurses,
      indents
    }
  }
}
