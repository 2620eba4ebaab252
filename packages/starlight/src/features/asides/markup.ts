import {eachParent} from '@pymd/util'
import type {Element} from 'hast'
import type {Node, Parents, Root} from 'mdast'
import type {Transformer} from 'unified'
import {childElements, classesOf, hasClass} from '../../feature/tree.js'
import type {Visit} from '../../feature/types.js'

/** The types of Python-Markdown and of Material, by the aside and the icon that they get. */
const kinds: Array<{variant: string; icon?: string; types: string[]}> = [
  {variant: 'note', types: ['note', 'info', 'todo']},
  {variant: 'note', icon: 'list-format', types: ['abstract', 'summary', 'tldr']},
  {variant: 'note', icon: 'comment', types: ['quote', 'cite']},
  {variant: 'note', icon: 'question-circle', types: ['question', 'help', 'faq']},
  {variant: 'tip', types: ['tip', 'hint']},
  {variant: 'tip', icon: 'approve-check-circle', types: ['success', 'check', 'done']},
  {variant: 'tip', icon: 'puzzle', types: ['example']},
  {variant: 'caution', types: ['warning', 'caution', 'attention', 'important']},
  {variant: 'danger', types: ['danger', 'error', 'bug', 'failure', 'fail', 'missing']}
]

function kindOf(classes: string[]): (typeof kinds)[number] | undefined {
  return classes.flatMap((name) => kinds.filter(({types}) => types.includes(name)))[0]
}

/** Put each admonition's content in a directive, of which Starlight makes an aside. */
export function remarkAsides(): Transformer<Root> {
  return (tree) =>
    eachParent(tree, (node) => {
      // The class is what `!!!`, `///` and `> [!note]` have in common.
      if (node.data?.hName === 'div' && namesOf(node).includes('admonition'))
        fillWithDirective(node)
    })
}

function namesOf(node: Node | undefined): string[] {
  return [node?.data?.hProperties?.className ?? []].flat().map(String)
}

function fillWithDirective(node: Parents): void {
  const {variant = 'note', icon} = kindOf(namesOf(node)) ?? {}
  const [first, ...rest] = node.children
  const title = namesOf(first).includes('admonition-title') ? (first as Parents) : undefined
  // The title is a flex row, so its words need one box. An empty box stands for no title.
  const words = {type: 'asideTitle', data: {hName: 'span'}, children: title?.children ?? []}
  const label = {type: 'paragraph', data: {directiveLabel: true}, children: [words]}
  const children = [label, ...(title ? rest : node.children)]
  Object.assign(node, {
    children: [{type: 'containerDirective', name: variant, attributes: {icon}, children}]
  })
}

/** Give an aside the attributes of the admonition around it, and `<details>` an aside's look. */
export function finishAside(node: Element, {use}: Visit): undefined {
  const isDetails = node.tagName === 'details' && node.properties.className !== undefined
  if (!isDetails && !hasClass(node, 'admonition')) return
  use()
  const classes = classesOf(node)
  const kind = kindOf(classes)
  const [aside] = childElements(node)
  if (!isDetails && aside?.tagName !== 'aside') return

  const variant = `starlight-aside--${kind?.variant ?? 'note'}`
  const className = [...classes, 'starlight-aside', variant, ...(kind ? [] : ['pymd-own-type'])]
  if (!isDetails && aside) becomeAside(node, aside, kind !== undefined)
  node.properties.className = className
}

function becomeAside(node: Element, aside: Element, keepsIcon: boolean): void {
  const [title] = childElements(aside)
  const words = title && childElements(title).at(-1)
  const hasTitle = title && words && words.children.length > 0
  if (hasTitle) title.properties.className = [...classesOf(title), 'admonition-title']
  if (hasTitle && !keepsIcon) title.children = [words]
  node.tagName = 'aside'
  node.properties = {...(hasTitle && aside.properties), ...node.properties}
  for (const {properties} of title ? [node, title] : []) {
    // The words are not hidden from screen readers, since they may hold links.
    properties.class = properties.ariaHidden = properties['aria-hidden'] = undefined
  }
  node.children = aside.children.filter((child) => hasTitle || child !== title)
}
