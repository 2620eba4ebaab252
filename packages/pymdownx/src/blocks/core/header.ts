import {type ContainerOpening, countSpaces, runStart} from '@pymd/util'
import type {BlockHeader, BlockKind, ContentMode} from './kind.js'
import {readOptions} from './options.js'

/** `/// name | argument`. The argument ends at `end`. */
export interface OpeningLine {
  size: number
  name: string
  argument: string | undefined
  end: number
}

export interface OpenedBlock extends ContainerOpening {
  header: BlockHeader
  mode: ContentMode
}

export function readOpeningLine(line: string): OpeningLine | undefined {
  if (line[countSpaces(line, 0, 3)] !== '/') return undefined
  const text = line.slice(0, runStart(line, ' '))
  const [, slashes, name, argument] = /^ *(\/{3,}) *([^ /|]+)(?: *\| *(.*))?$/s.exec(text) ?? []
  if (!slashes || !name || !/^[\p{L}\p{N}_-]+$/u.test(name)) return undefined
  return {size: slashes.length, name, argument, end: text.length}
}

/** The number of slashes, if a line has nothing else. */
export function closingSize(line: string): number | undefined {
  const start = countSpaces(line, 0, 3)
  return line[start] === '/' ? /^(\/{3,}) *$/.exec(line.slice(start))?.[1]?.length : undefined
}

/** Whether a line right under the opening line, or under an option, holds an option. */
export function isOptionLine(line: string): boolean {
  return /^(?: {4}| {0,3}\t)\s*\S/.test(line)
}

/** Make a block's node, if its argument and options are valid. */
export function openBlock(
  kind: BlockKind,
  {size, name, argument, end}: OpeningLine,
  optionLines: string[]
): OpenedBlock | undefined {
  const yaml = optionLines.map((line) => line.replace(/^ {0,3}\t/, '    ')).join('\n')
  const given = readOptions(yaml, kind)
  const created = given && kind.create({...given, argument})
  if (!created) return undefined

  const {node, title, mode = 'block'} = created
  const isWritten = title?.children.length === 0 && argument !== undefined
  const header: BlockHeader = {
    size,
    name,
    ...(argument !== undefined && !isWritten && {argument}),
    ...(yaml && {options: yaml})
  }
  node.data = {...node.data, blockHeader: header}
  const start = isWritten ? end - argument.length : end
  return {node, title: title && {node: title, start, end}, header, mode}
}
