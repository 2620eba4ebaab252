import type {ContainerOpening} from '@pymd/util'
import type {Blockquote} from 'mdast'
import {titleCase} from '../containers/title-case.js'
import type {CalloutTitle} from './nodes.js'

/** Read a line such as `> [!note | wide]+ Title`. */
export function readCallout(line: string): ContainerOpening | undefined {
  const [before, marker, inside, fold] = /^> *(\[!([^\] ][^\]]*)\]([+-])?)\s*/.exec(line) ?? []
  if (!before || !marker || !inside || inside.endsWith(' ')) return undefined
  const [type = '', ...others] = inside.split('|').map((word) => word.trim())
  if (![type, ...others].every((word) => /^[\p{L}\p{N}_-]+$/u.test(word))) return undefined

  const classes = [type.toLowerCase(), ...others]
  const open = fold === '+'
  const data: Blockquote['data'] = fold
    ? {callout: {classes, open}, hName: 'details', hProperties: {className: [...classes], open}}
    : {callout: {classes}, hName: 'div', hProperties: {className: ['admonition', ...classes]}}

  const end = line.trimEnd().length
  const implicit = end <= before.length
  const title: CalloutTitle = {
    type: 'calloutTitle',
    marker,
    implicit,
    children: implicit ? [{type: 'text', value: titleCase(type)}] : [],
    data: fold ? {hName: 'summary'} : {hName: 'p', hProperties: {className: ['admonition-title']}}
  }
  return {
    node: {type: 'blockquote', children: [], data},
    title: {node: title, start: implicit ? end : before.length, end}
  }
}
