import type {PageContext} from '@pymd/site'
import {eachParent} from '@pymd/util'
import type {Link, Root, RootContent} from 'mdast'
import {type CrossReference, nodesOf} from '../nodes.js'
import type {Target} from './targets.js'

/** A place on the site, or the URL of one in another project. */
export type Destination = Target | string

export interface Linking {
  find(reference: CrossReference): Destination | undefined
  /** Which links get a tooltip. */
  titles: boolean | 'external'
  advice: string | undefined
  /** Whether a reference with this identifier may have no target, for a cause that is reported. */
  isExcused(identifier: string): boolean
}

/** Make a link of each reference that has a target. The others stay text, with a warning. */
export function linkReferences(tree: Root, context: PageContext, linking: Linking): void {
  eachParent(tree, (parent) => {
    const children: RootContent[] = parent.children
    if (!children.some(({type}) => type === 'crossReference')) return
    parent.children = children.flatMap((node) =>
      node.type === 'crossReference' ? resolve(node) : node
    ) as never
  })

  function resolve(node: CrossReference): RootContent | RootContent[] {
    const destination = linking.find(node)
    if (destination) return linkTo(destination, node)
    const {identifier, within, children} = node
    if (node.isOptional || linking.isExcused(identifier))
      return {type: 'apiElement', children, data: node.data}

    const place = within ? ` in the docstring of \`${within}\`` : ''
    const reason = `The reference to \`${identifier}\`${place} has no target`
    context.report({ruleId: 'cross-reference', reason, advice: linking.advice, loss: 'links', node})
    const [only] = children
    const isSame = children.length === 1 && only && 'value' in only && only.value === identifier
    return nodesOf(['[', children, `][${isSame ? '' : identifier}]`])
  }

  function linkTo(destination: Destination, node: CrossReference): Link {
    const {children, position, identifier, isOptional} = node
    const isExternal = typeof destination === 'string'
    const {className = [], title: _, ...rest} = node.data?.hProperties ?? {}
    const classes = ['autorefs', `autorefs-${isExternal ? 'external' : 'internal'}`, className]
    const hasTitle = linking.titles === 'external' ? isExternal : linking.titles
    const title = isOptional || isExternal ? identifier : destination.title
    return {
      type: 'link',
      url: isExternal ? destination : context.linkTo(destination.page, destination.fragment),
      title: (hasTitle && title) || null,
      children,
      position,
      data: {hProperties: {className: classes.flat().map(String), ...rest}}
    }
  }
}
