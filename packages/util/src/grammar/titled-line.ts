import type {Data} from 'mdast'

declare module 'mdast' {
  interface Data {
    /** The classes of an admonition or details as the author typed them, if that has capitals. */
    typedClasses?: string
  }
}

/** What follows the marker in `!!! note wide "Title"`. */
export interface TitledLine {
  /** In lower case. */
  classes: string[]
  /** What the node must keep to be written back as it was. */
  data: Pick<Data, 'typedClasses'>
  /** The first class with a capital, if the line has no title in quotes. */
  implicitTitle: string | undefined
  /** The range between the quotes, or an empty one at the end of the line. */
  start: number
  end: number
}

/** Read classes, a title in double quotes, or both, from `from` to the end of a line. */
export function readTitledLine(line: string, from: number): TitledLine | undefined {
  const text = line.trimEnd()
  const quote = text.indexOf('"', from)
  const hasTitle = quote > from && text[quote - 1] === ' ' && quote < text.lastIndexOf('"')
  if (hasTitle && !text.endsWith('"')) return undefined

  const words = text.slice(from, hasTitle ? quote : text.length)
  const classes = splitClasses(words)
  const data = words === words.toLowerCase() ? {} : {typedClasses: words.trim()}
  const isWords = /^[\w -]*$/.test(words) || /^[\p{L}\p{N}_ -]*$/u.test(words)
  if (!isWords || (classes.length > 0 && words.startsWith('  '))) return undefined
  if (hasTitle)
    return {classes, data, implicitTitle: undefined, start: quote + 1, end: text.length - 1}

  const implicitTitle = classes[0]?.replace(/^./u, (first) => first.toUpperCase())
  return implicitTitle
    ? {classes, data, implicitTitle, start: text.length, end: text.length}
    : undefined
}

/** A node's classes for its opening line: as typed, unless a plugin has changed them since. */
export function spellClasses({
  classes,
  data
}: {
  classes: string[]
  data?: Data | undefined
}): string {
  const [current, typed] = [classes.join(' '), data?.typedClasses ?? '']
  return typed && splitClasses(typed).join(' ') === current ? typed : current
}

function splitClasses(words: string): string[] {
  return words.toLowerCase().split(' ').filter(Boolean)
}
