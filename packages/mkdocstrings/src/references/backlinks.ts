import type {NavNode, PageContext, SourcePage} from '@pymd/site'
import {decodeReferences, eachUnlessPlain, headingText, stripTags} from '@pymd/util'
import type {Root} from 'mdast'
import {type ApiElement, box, type Content, nodesOf} from '../nodes.js'

/** A step on the way to a reference: a section of the navigation, a page or a heading. */
interface Crumb {
  title: string
  page?: SourcePage | undefined
  fragment?: string
}

interface Branch {
  crumb?: Crumb
  branches: Map<string, Branch>
}

/** A reference, and the headings that it stands under. */
interface Use {
  relation: string
  page: SourcePage
  headings: Array<Crumb & {depth: number}>
}

/** For the option `backlinks`: which places on the site refer to each object. */
export class Backlinks {
  nav: NavNode[] = []
  readonly #uses = new Map<string, Use[]>()
  readonly #pages = new Set<SourcePage>()
  #sections: Map<SourcePage, Crumb[]> | undefined

  add(tree: Root, page: SourcePage): void {
    if (this.#pages.has(page)) return
    this.#pages.add(page)
    let headings: Use['headings'] = []
    eachUnlessPlain(tree, (node) => {
      if (node.type === 'heading') {
        const {depth, data} = node
        const title = data?.api?.name ?? headingText(node).replace(/\s*¶$/, '')
        const crumb = {title, page, fragment: String(data?.hProperties?.id), depth}
        headings = [...headings.filter((outer) => outer.depth < depth), crumb]
      } else if (node.type === 'crossReference') {
        const relation = node.isOptional ? node.relation : 'Referenced'
        if (!relation || headings.length === 0) return
        const uses = this.#uses.get(node.identifier) ?? []
        this.#uses.set(node.identifier, uses)
        uses.push({relation, page, headings})
      }
    })
  }

  /** The list for an object with these paths. A `tree` names each step once. */
  render(paths: string[], style: 'flat' | 'tree', context: PageContext): ApiElement | undefined {
    const trees = new Map<string, Branch>()
    for (const use of paths.flatMap((path) => this.#uses.get(path) ?? [])) {
      let branch: Branch = trees.get(use.relation) ?? {branches: new Map()}
      trees.set(use.relation, branch)
      const crumbs = this.#crumbsOf(use, context)
      const steps = crumbs.map(({title, page, fragment}) => `${title}\0${page?.path}\0${fragment}`)
      for (const [index, crumb] of crumbs.entries()) {
        const key = style === 'flat' && index === 0 ? steps.join() : (steps[index] as string)
        const next = branch.branches.get(key) ?? {crumb, branches: new Map()}
        branch.branches.set(key, next)
        branch = next
      }
    }
    const lists = sorted(trees).map(([relation, tree]) => [
      box('b', 'doc doc-backlink-type', `${relation} by:`),
      listOf(tree, context)
    ])
    return lists.length > 0 ? box('div', 'doc doc-backlinks', lists) : undefined
  }

  #crumbsOf({page, headings}: Use, context: PageContext): Crumb[] {
    this.#sections ??= new Map(sectionsOf(this.nav, [], context))
    const own = headings[0]?.depth === 1 ? [] : [{title: plain(context.titleOf(page)), page}]
    return [...(this.#sections.get(page) ?? []), ...own, ...headings]
  }
}

/** Each page of the navigation with the sections around it, and their index pages. */
function sectionsOf(
  nav: NavNode[],
  outer: Crumb[],
  context: PageContext
): Array<[SourcePage, Crumb[]]> {
  return nav.flatMap((node) => {
    if (node.type !== 'section') return node.type === 'page' ? [[node.page, outer]] : []
    const {page, title, children} = node
    const section = {title: plain(title)}
    if (!page) return sectionsOf(children, [...outer, section], context)
    const index = {title: plain(context.titleOf(page)), page}
    return [
      [page, [...outer, section]],
      ...sectionsOf(children, [...outer, section, index], context)
    ]
  })
}

function listOf({branches}: Branch, context: PageContext): Content {
  const items = sorted(branches).map(([, branch]) => {
    // Steps that have one way on share a line.
    const line = [branch]
    for (const step of line) if (step.branches.size === 1) line.push(...step.branches.values())
    const last = line.at(-1) as Branch
    const crumbs = line.map((step) => [crumbOf(step, context), ' '])
    return box('li', 'doc doc-backlink', crumbs, last.branches.size > 0 && listOf(last, context))
  })
  return box('ul', 'doc doc-backlink-list', items)
}

function crumbOf({crumb, branches}: Branch, context: PageContext): Content {
  const {title, page, fragment} = crumb as Crumb
  const content: Content = page
    ? {type: 'link', url: context.linkTo(page, fragment), children: nodesOf(title)}
    : box('span', '', title)
  return box('span', `doc doc-backlink-crumb${branches.size === 0 ? ' last' : ''}`, content)
}

function sorted<Value>(map: Map<string, Value>): Array<[string, Value]> {
  return [...map].sort(([a], [b]) => (a < b ? -1 : 1))
}

function plain(html: string): string {
  return decodeReferences(stripTags(html))
}
