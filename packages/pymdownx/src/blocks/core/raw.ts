import {countSpaces} from '@pymd/util'
import type {Html, Literal, RootContent} from 'mdast'
import type {OpenedBlock} from './header.js'
import type {ContentMode} from './kind.js'

/** Text that is not read as Markdown, and whose whitespace `remark-rehype` leaves alone. */
export interface RawText extends Literal {
  type: 'rawText'
}

declare module 'mdast' {
  interface RootContentMap {
    rawText: RawText
  }
}

export function rawNode(mode: ContentMode, value: string): Html | RawText {
  return {type: mode === 'html' ? 'html' : 'rawText', value}
}

/** Take up to one level of indentation off the raw content of a block that has ended. */
export function dedentRaw({header}: OpenedBlock, node: Html | RawText, tabLength: number): void {
  const lines = node.value.split('\n')
  let indent = tabLength
  for (const line of lines) if (line.trim()) indent = countSpaces(line, 0, indent)
  if (indent > 0) header.indent = indent
  node.value = lines.map((line) => line.slice(countSpaces(line, 0, indent))).join('\n')
}

export function isRawNode(node: RootContent): node is Html | RawText {
  return node.type === 'html' || node.type === 'rawText'
}

export function isRaw(mode: ContentMode): boolean {
  return mode === 'raw' || mode === 'html'
}
