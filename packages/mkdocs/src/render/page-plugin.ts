// A page's one way: `site.render`, the titles and every host attach this to their processors.
import {splitFrontMatter} from '@pymd/markdown'
import type {PageContext} from '@pymd/site'
import {
  addRewriter,
  addSteps,
  type Edit,
  EditedText,
  eachNode,
  growBudget,
  pymdData,
  stepPriority
} from '@pymd/util'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import type {LinkResolver} from '../links/resolver.js'
import {type AnchorLink, rewriteLinks} from '../links/rewrite.js'
import {openingOf} from '../pages/opening.js'
import type {FileSource, PageSource} from '../pages/source-files.js'
import {joinEdits} from '../stages/edits.js'
import type {PageRun, Stages} from '../stages/stages.js'

/** A page on its way, and what is found in it. */
export interface Visit {
  page: PageSource
  purpose: PageContext['purpose']
  /** `undefined` leaves the plugins out. */
  stages: Stages | undefined
  resolver: LinkResolver
  tree?: Root
  anchorLinks?: AnchorLink[]
  /** A file's path among those of all languages. */
  pathOf?(file: FileSource): string
}

export interface PageWay {
  transform(tree: Root, file: VFile): void
  visitOf(file: VFile): Visit | undefined
  parse(text: string): Root
  treeOf(visit: Visit): Root
}

/**
 * Attach the page stages and the links. `find` says which page a file is, if any. A stage that
 * `uses` denies is not attached, which keeps a site without plugins on the quickest path.
 */
export function attachPageWay(
  processor: Processor,
  find: (file: VFile) => Visit | undefined,
  uses: (stage: 'markdown' | 'tree') => boolean
): PageWay {
  const visits = new WeakMap<VFile, Visit | undefined>()
  const runSteps = uses('tree')
    ? // The header is read by then, and nothing else has happened.
      addSteps(processor, {name: 'siteTree', priority: stepPriority.meta - 3, run: changeTree})
    : undefined
  if (uses('markdown')) {
    // MkDocs' plugins see the text before any extension does.
    addRewriter(processor, {name: 'siteMarkdown', priority: 1000, run: changeText})
  }

  return {transform, visitOf, parse: (text) => parse(text), treeOf: (visit) => treeOf(visit)}

  function visitOf(file: VFile): Visit | undefined {
    if (!visits.has(file)) visits.set(file, find(file))
    return visits.get(file)
  }

  function transform(tree: Root, file: VFile): void {
    runSteps?.(tree, file, () => {})
    const visit = visitOf(file)
    if (!visit) return
    visit.tree = tree
    visit.anchorLinks = rewriteLinks(tree, file, visit.page, visit.resolver)
  }

  function changeTree(tree: Root, file: VFile): void {
    const visit = visitOf(file)
    visit?.stages?.transform(tree, runOf(visit, file))
  }

  function changeText(
    ...[text, file, place]: Parameters<Parameters<typeof addRewriter>[1]['run']>
  ): {edits: Edit[]} | undefined {
    const visit = visitOf(file)
    if (!visit?.stages) return undefined
    const from = bodyStart(text, visit.page)
    const body = text.slice(from)
    const shift = <Range extends {start: number; end: number}>(range: Range): Range => ({
      ...range,
      start: range.start + from,
      end: range.end + from
    })
    let edits = visit.stages.edit(body, runOf(visit, file), (range) => place(shift(range)).start)
    if (visit.purpose === 'title') edits = keepingHeading(body, edits)
    for (const edit of edits) growBudget(file, edit.text.length)
    // What a plugin puts first is no header, however much it looks like one.
    const guard = from === 0 && edits.length > 0 ? [{start: 0, end: 0, text: '\n'}] : []
    return {edits: [...guard, ...edits.map(shift)]}
  }

  function runOf(visit: Visit, file: VFile): PageRun {
    return {
      ...{page: visit.page, purpose: visit.purpose, file},
      parse: (text) => parse(text, file),
      treeOf: (page) => treeOf({...visit, page: page as PageSource}, file)
    }
  }

  function parse(text: string, outer?: VFile): Root {
    // With `matter`, the first lines are not taken for a header.
    const file = new VFile({value: `\n${text}`, data: {matter: {isPart: true}}})
    visits.set(file, undefined)
    return asPart(processor.parse(file) as Root, file, outer)
  }

  function treeOf(visit: Visit, outer?: VFile): Root {
    const {page} = visit
    if (openTrees.has(page)) return {type: 'root', children: []}
    const file = new VFile({value: page.reading.text, path: page.place})
    visits.set(file, {...visit, purpose: 'tree'})
    openTrees.add(page)
    try {
      const tree = processor.parse(file) as Root
      changeTree(tree, file)
      tree.children = tree.children.filter(({type}) => !/^(?:meta|yaml)$/.test(type))
      return asPart(tree, file, outer)
    } finally {
      openTrees.delete(page)
    }
  }
}

/** A page that asks for its own tree, or for one that asks for it, would never end. */
const openTrees = new WeakSet<PageSource>()

/** A host may pass the page with its header, or without. */
function bodyStart(text: string, page: PageSource): number {
  const body = text.endsWith(page.body) ? page.body : splitFrontMatter(text).body
  return text.endsWith(body) ? text.length - body.length : 0
}

/** Leave out what need not be parsed for a title. */
function keepingHeading(body: string, edits: Edit[]): Edit[] {
  const {text} = new EditedText(body, edits)
  const line = openingOf(text)
  return line ? joinEdits(body, edits, [{start: line.length, end: text.length, text: ''}]) : edits
}

/** Make a tree fit for another page, which then depends on the same files. */
function asPart(tree: Root, file: VFile, outer: VFile | undefined): Root {
  eachNode(tree, (node) => {
    node.position = undefined
  })
  const includes = file.data.pymd?.includes
  if (outer && includes) {
    const data = pymdData(outer)
    data.includes = [...new Set([...(data.includes ?? []), ...includes])]
  }
  return {type: 'root', children: tree.children}
}
