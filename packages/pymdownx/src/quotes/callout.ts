import {type ContainerOpening, calloutNodes} from '@pymd/util'
import {titleCase} from '../containers/title-case.js'

/** Read a line such as `> [!note | wide]+ Title`. */
export function readCallout(line: string): ContainerOpening | undefined {
  const [before, marker, inside, fold] = /^> *(\[!([^\] ][^\]]*)\]([+-])?)\s*/.exec(line) ?? []
  if (!before || !marker || !inside || inside.endsWith(' ')) return undefined
  const [type = '', ...others] = inside.split('|').map((word) => word.trim())
  if (![type, ...others].every((word) => /^[\p{L}\p{N}_-]+$/u.test(word))) return undefined

  const classes = [type.toLowerCase(), ...others]
  const end = line.trimEnd().length
  const implicit = end <= before.length
  const {node, title} = calloutNodes(
    fold ? {classes, open: fold === '+'} : {classes},
    marker,
    implicit ? titleCase(type) : undefined
  )
  return {node, title: {node: title, start: implicit ? end : before.length, end}}
}
