import type {Admonition, AdmonitionTitle} from './nodes.js'

const pattern = /^!!! ?([\p{L}\p{N}_-][\p{L}\p{N}_ -]*)(?:(?<= )"(.*)")?$/su

export interface Opening {
  node: Admonition
  /** An implicit title has its text already, and an empty range at the end of the line. */
  title: {node: AdmonitionTitle; start: number; end: number} | undefined
}

/** Read a line such as `!!! note wide "Title"`. */
export function readOpening(line: string): Opening | undefined {
  const text = line.trimEnd()
  const [, words, written] = pattern.exec(text) ?? []
  if (!words) return undefined

  const classes = words.trim().toLowerCase().split(/ +/)
  const hProperties = {className: ['admonition', ...classes]}
  const node: Admonition = {
    type: 'admonition',
    classes,
    children: [],
    data: {hName: 'div', hProperties}
  }
  if (written === '') return {node, title: undefined}

  const title: AdmonitionTitle = {
    type: 'admonitionTitle',
    implicit: written === undefined,
    children: [],
    data: {hName: 'p', hProperties: {className: ['admonition-title']}}
  }
  if (written !== undefined) {
    const end = text.length - 1
    return {node, title: {node: title, start: end - written.length, end}}
  }

  const value = (classes[0] as string).replace(/^./u, (first) => first.toUpperCase())
  title.children.push({type: 'text', value})
  return {node, title: {node: title, start: text.length, end: text.length}}
}
