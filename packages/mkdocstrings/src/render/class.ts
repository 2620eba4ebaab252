import type {ApiObject} from '../model/api-object.js'
import {basesOf} from '../model/inheritance.js'
import {box, type Content, code, mention} from '../nodes.js'
import {joined, linkedCode} from './expression.js'
import type {Place} from './job.js'

/** What a class inherits from: a line with its bases, and a diagram of all its ancestors. */
export function renderAncestry({job, object}: Place): Content {
  const {options, isOutline} = job
  const {bases} = object.facts
  if (!bases || isOutline) return undefined
  const list = joined(
    bases.map((base) => linkedCode(base, options, 'Subclassed')),
    ', '
  )
  return [
    options.show_bases && box('p', 'doc doc-class-bases', 'Bases: ', list),
    options.show_inheritance_diagram && diagram(object, options.inheritance_diagram_direction)
  ]
}

function diagram(object: ApiObject, direction: string): Content {
  const classes = [object]
  const arrows: string[] = []
  for (const [index, child] of classes.entries()) {
    for (const base of basesOf(child)) {
      if (!classes.includes(base)) classes.push(base)
      arrows.push(`c${classes.indexOf(base)} --> c${index}`)
    }
  }
  const boxes = classes.map(({name}, index) => `c${index}["${name}"]`)
  const chart = [`flowchart ${direction}`, ...boxes, ...arrows].join('\n  ')
  // Mermaid follows no links by default, so they stand below the chart.
  const links = joined(
    classes.map(({path, name}) => code(mention(path, name))),
    ', '
  )
  return [box('pre', 'mermaid', code(chart)), box('p', 'doc doc-class-ancestors', links)]
}
