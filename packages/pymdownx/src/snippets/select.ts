import type {IncludedFile} from '@pymd/util/files'
import {isSectionName, readSectionMark, type SectionMark} from './marks.js'

/** What `file.md:1:3,7:` or `file.md:name` asks for. */
export interface Target {
  name: string
  /** Each as it was written: `1:3`, `7:`, `-2`. */
  ranges?: string[]
  section?: string
}

export function readTarget(text: string): Target {
  let tail = text.length
  while (/[\d:,-]/.test(text.charAt(tail - 1))) tail--
  const colon = text.indexOf(':', tail)
  const ranges = text.slice(colon + 1).split(',')
  if (colon !== -1 && ranges.every((range) => /^-?\d*(?::-?\d*)?$/.test(range))) {
    return {name: text.slice(0, colon).trim(), ranges}
  }

  const last = text.lastIndexOf(':')
  const section = text.slice(last + 1)
  return last !== -1 && isSectionName(section)
    ? {name: text.slice(0, last).trim(), section}
    : {name: text}
}

/** Lines count from 1 and a range holds its last. Negative numbers count from the end. */
export function linesIn({lines}: IncludedFile, range: string): string[] {
  const [first = 0, last = lines.length] = range
    .split(':')
    .map((number) => (/\d/.test(number) ? Number(number) : undefined))
  const end = last < 0 ? Math.max(0, lines.length + last + 1) : last
  return lines.slice(first > 0 ? first - 1 : first, end)
}

const marksByFile = new WeakMap<IncludedFile, Map<number, SectionMark>>()

/** The lines that start or end a section, by their index. */
function marksIn(file: IncludedFile): Map<number, SectionMark> {
  let marks = marksByFile.get(file)
  if (!marks) {
    marks = new Map()
    for (const [index, line] of file.lines.entries()) {
      const mark = readSectionMark(line)
      if (mark) marks.set(index, mark)
    }
    marksByFile.set(file, marks)
  }
  return marks
}

/** The lines of a section, without the marks in it. One that is never ended runs to the end. */
export function linesOf(file: IncludedFile, section: string): string[] | undefined {
  const {lines} = file
  const marks = marksIn(file)
  let start: number | undefined
  let end = lines.length
  for (const [index, {name, type, unescaped}] of marks) {
    if (name !== section || (start !== undefined && unescaped !== undefined)) continue
    if (type !== 'start') {
      end = index
      break
    }
    start ??= index + 1
  }
  if (start === undefined) return undefined

  return lines.slice(start, end).flatMap((line, index) => {
    const mark = marks.get(start + index)
    return mark ? (mark.unescaped ?? []) : line
  })
}

/** Remove the indentation that all lines with text share. */
export function dedentLines(lines: string[]): string[] {
  let shared: string | undefined
  for (const line of lines) {
    const size = line.search(/[^ \t]/)
    if (size === -1) continue
    shared ??= line.slice(0, size)
    let same = 0
    while (same < shared.length && line[same] === shared[same]) same++
    shared = shared.slice(0, same)
  }
  return lines.map((line) => (/[^ \t]/.test(line) ? line.slice(shared?.length) : ''))
}
