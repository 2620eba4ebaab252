import {encodeCharacter, maskCharacter, splitText, type TextRun} from '@pymd/util'
import type {Html, RootContent, Text} from 'mdast'
import type {AttributeList} from './nodes.js'

/** A range of a run, with what is masked as character references, so that it stays plain. */
export function spell({nodes, masked}: TextRun, start: number, end: number): string {
  const value = nodes.map((node) => node.value).join('')
  let offset = start
  return Array.from(value.slice(start, end), (character) => {
    const isMasked = masked[offset] === maskCharacter && /[^\w ]/.test(character)
    offset += character.length
    return isMasked ? encodeCharacter(character) : character
  }).join('')
}

/** The nodes of a run, with a range replaced by an `attributeList`. */
export function cut(run: TextRun, start: number, end: number, source: string): RootContent[] {
  const [before, removed, after]: [Array<Text | Html>, Array<Text | Html>, Array<Text | Html>] = [
    [],
    [],
    []
  ]
  let offset = 0
  for (const node of run.nodes) {
    const {length} = node.value
    const cuts = [start - offset, end - offset].map((at) => Math.max(0, Math.min(length, at)))
    if (node.type === 'text') {
      const pieces = splitText(node, cuts, source)
      for (const [index, list] of [before, removed, after].entries()) {
        if (pieces[index]?.value) list.push(pieces[index])
      }
    } else {
      ;(offset < start ? before : offset < end ? removed : after).push(node)
    }
    offset += length
  }

  const list: AttributeList = {type: 'attributeList', value: '', source: spell(run, start, end)}
  const [first, last] = [removed[0]?.position, removed.at(-1)?.position]
  if (first && last) list.position = {start: first.start, end: last.end}
  return [...before, list, ...after]
}
