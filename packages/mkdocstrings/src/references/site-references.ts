import type {PageContext, SiteConfig, SiteContext, SourcePage} from '@pymd/site'
import {addExtensions, addSteps, dialectRules, eachParent, slugify, stepPriority} from '@pymd/util'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {CrossReference} from '../nodes.js'
import type {Job} from '../render/job.js'
import {type Anchor, findAnchors, hideHeadings, nameDocstringHeadings} from './anchors.js'
import {type Destination, type Linking, linkReferences} from './link.js'
import {keepOutline} from './outline.js'
import {crossReferenceRule} from './syntax.js'
import {readReferenceTags} from './tags.js'
import {Targets} from './targets.js'

/** A directive, or the start of a snippet, a macro or an include that could bring one. */
const mayHaveDirective = /:::|--8<--|[{<[][{%!*]/

/** What is to be done to a tree once its headings have their ids. */
const pending = new WeakMap<Root, () => void>()
const bySite = new WeakMap<SiteConfig, SiteReferences>()

/** The cross-references of one site, which the two plugins share. */
export class SiteReferences {
  /** Whether all headings are targets, and not only those of API entries. */
  hasHeadings = false
  prefersClosest = false
  titles: Linking['titles'] = true
  /** Where an identifier leads that is no anchor of the site. */
  elsewhere:
    | ((id: string, find: (id: string) => Destination | undefined) => Destination | undefined)
    | undefined
  isExcused: Linking['isExcused'] = () => false
  /** Hears of each page's tree while the targets are gathered. */
  onOutline: ((tree: Root, page: SourcePage) => void) | undefined
  readonly #outlines = new Map<SourcePage, {anchors: Anchor[]; jobs: Job[]}>()
  #targets: Targets | undefined
  #isGathering = false

  /** The first call for a site adds the syntax to it. */
  static of(config: SiteConfig): SiteReferences {
    const known = bySite.get(config)
    if (known) return known
    config.extensions.push(remarkCrossReferences)
    const references = new SiteReferences()
    bySite.set(config, references)
    return references
  }

  /** Have a page's references resolved. `jobs` are its directives, if mkdocstrings has seen it. */
  visit(tree: Root, context: PageContext, jobs?: Job[]): void {
    if (!jobs && pending.has(tree)) return
    const {page, purpose} = context
    if (this.#isGathering && !this.onOutline) keepOutline(tree)
    pending.set(tree, () => {
      if (purpose === 'outline') {
        const anchors = findAnchors(tree).filter(({isApi}) => isApi || this.hasHeadings)
        this.#outlines.set(page, {anchors, jobs: jobs ?? []})
        this.onOutline?.(tree, page)
        // Nobody reads its HTML.
        if (this.#isGathering) tree.children = []
      }
      if (jobs?.length) hideHeadings(tree)
      if (purpose === 'page') this.#link(tree, context)
    })
  }

  /** Both plugins ask at the end of the stage `nav`, after which the site forgets the cut outlines. */
  targets(context: SiteContext): Targets {
    if (this.#targets) return this.#targets
    const targets = new Targets()
    this.#isGathering = true
    for (const page of context.files.pages()) {
      if (this.hasHeadings || this.onOutline || mayHaveDirective.test(page.body)) {
        context.outlineOf(page)
      }
      const {anchors = [], jobs = []} = this.#outlines.get(page) ?? {}
      targets.add(page, anchors, jobs)
    }
    this.#isGathering = false
    this.#outlines.clear()
    this.#targets = targets
    return targets
  }

  find({identifier, isTitle}: CrossReference, context: PageContext): Destination | undefined {
    const targets = this.targets(context)
    const find = (id: string): Destination | undefined =>
      targets.find(id, context.page, this.prefersClosest)
    return (
      find(identifier) ??
      this.elsewhere?.(identifier, find) ??
      (isTitle ? find(slugify(identifier, '-')) : undefined)
    )
  }

  #link(tree: Root, context: PageContext): void {
    eachParent(tree, readReferenceTags)
    linkReferences(tree, context, {
      find: (reference) => this.find(reference, context),
      titles: this.titles,
      isExcused: this.isExcused,
      advice: this.hasHeadings
        ? undefined
        : 'If it names a heading, add `autorefs` to the `plugins` in mkdocs.yml.'
    })
  }
}

function remarkCrossReferences(this: Processor): Transformer<Root> {
  const rules = dialectRules({name: 'crossReferences', inlines: [crossReferenceRule]})
  addExtensions(this, {syntax: {pymd: rules}})
  const data = this.data()
  return addSteps(
    this,
    {
      name: 'docstringHeadings',
      priority: stepPriority.toc + 0.1,
      run: (tree) =>
        nameDocstringHeadings(tree, data.pymdHeadingId ?? ((text) => slugify(text, '-')))
    },
    {name: 'crossReferences', priority: stepPriority.toc - 1, run: (tree) => pending.get(tree)?.()}
  )
}
