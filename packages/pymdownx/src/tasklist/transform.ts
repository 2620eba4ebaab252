import {eachBlockParent, element, setProperties} from '@pymd/util'
import type {Data, Nodes, Root} from 'mdast'
import {withCheckbox} from './nodes.js'
import type {Options} from './options.js'

/** Write out the checkboxes. Those of `remark-rehype` take no options, and other classes. */
export function addCheckboxes(tree: Root, options: Options): void {
  eachBlockParent(tree, (list) => {
    if (list.type !== 'list') return
    for (const item of list.children) {
      if (typeof item.checked !== 'boolean') continue
      Object.assign(item, withCheckbox(item, checkboxMarkup(item.checked, options)))
      addClass(item, 'task-list-item')
      addClass(list, 'task-list')
    }
  })
}

function checkboxMarkup(checked: boolean, options: Options): Data {
  const hProperties = {type: 'checkbox', disabled: !options.clickableCheckbox, checked}
  if (!options.customCheckbox) return {hName: 'input', hProperties}

  const hChildren = [
    element('input', hProperties, []),
    element('span', {className: ['task-list-indicator']}, [])
  ]
  return {hName: 'label', hProperties: {className: ['task-list-control']}, hChildren}
}

function addClass(node: Nodes, name: string): void {
  const classes = [node.data?.hProperties?.className ?? []].flat().map(String)
  if (!classes.includes(name)) setProperties(node, {className: [...classes, name]})
}
