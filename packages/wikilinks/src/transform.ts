import {
  classProperties,
  eachNode,
  headingText,
  pymdData,
  RepeatBudget,
  setProperties,
  type WikilinkUse
} from '@pymd/util'
import type {Link, Nodes, Root, TableRow} from 'mdast'
import {VFile} from 'vfile'
import {headerOf, withHeader} from './header.js'
import {type Options, resolveOptions} from './options.js'
import {normalizeName} from './pages.js'
import {Resolver} from './resolve.js'
import {SectionIndex} from './sections.js'
import {imageUrl, type SectionId, sectionIdOf} from './url.js'

const source = 'remark-wikilinks'

/**
 * Do to a tree what the plugin does: give its wiki links their URLs and classes, in place. It
 * returns the list of them. A `file` brings the header, and takes the warnings.
 */
export function transformWikilinks(
  tree: Root,
  options?: Readonly<Options> | null,
  file: VFile = new VFile()
): WikilinkUse[] {
  const settings = resolveOptions(options)
  const sectionId = sectionIdOf(settings)
  const local = resolveLinks(tree, file, new Resolver(settings, sectionId))
  resolveSections(local, tree, file, sectionId)
  return pymdData(file).wikilinks ?? []
}

/** It returns the links to sections of the same page, whose ids are not known yet. */
export function resolveLinks(tree: Root, file: VFile, resolver: Resolver): Link[] {
  const {options} = resolver
  const overridden = withHeader(options, headerOf(tree, file))
  const size = overridden.baseUrl.length + overridden.endUrl.length + overridden.htmlClass.length
  const budget = new RepeatBudget(file, source, 'further links ignore the header')
  const local: Link[] = []
  const uses: WikilinkUse[] = []

  eachNode(tree, (node) => {
    if (node.type === 'tableRow' && options.extended) {
      for (const cell of splitLinks(node)) {
        warn(
          file,
          cell,
          'split-by-table',
          'The table splits this wiki link; write its `|` as `\\|`'
        )
      }
    }
    if ((node.type !== 'link' && node.type !== 'image') || !node.data?.wikilink) return
    const {page, section} = node.data.wikilink

    const settings = budget.allows(size, node) ? overridden : options
    const link = node.type === 'link' && resolver.resolve(node.data.wikilink, settings)
    const url = link ? link.url : imageUrl(node.data.wikilink, settings)
    node.url = url ?? ''
    if (url === undefined)
      warn(file, node, 'base-url', `The base URL \`${settings.baseUrl}\` has no host`)
    if (!link) return

    const {isExternal, isMissing} = link
    if (page === '' && section) local.push(node as Link)
    if (isMissing) warn(file, node, 'missing-page', `Page \`${page}\` does not exist`)
    if (link.lacksSection)
      warn(file, node, 'missing-section', `Page \`${page}\` has no section \`${section}\``)
    setProperties(node, classProperties(link.classes))

    const use: WikilinkUse = {
      name: page && normalizeName(page, options),
      page,
      isMissing,
      isExternal
    }
    if (section) use.section = section
    if (node.position) use.position = node.position
    uses.push(use)
  })
  pymdData(file).wikilinks = uses
  return local
}

/** Point each `[[#Section]]` at the id that its heading got. */
export function resolveSections(links: Link[], tree: Root, file: VFile, slug: SectionId): void {
  if (links.length === 0) return
  const index = new SectionIndex(slug).addTree(tree)
  for (const node of links) {
    const section = node.data?.wikilink?.section as string
    const id = index.find(section)
    if (id !== undefined) node.url = `#${id}`
    else warn(file, node, 'missing-section', `This page has no section \`${section}\``)
  }
}

function warn(file: VFile, {position}: Nodes, ruleId: string, reason: string): void {
  file.message(reason, {place: position, source, ruleId})
}

/** The cells that end in the first half of a link. GFM cuts a row before it reads any text. */
function splitLinks({children: cells}: TableRow): Nodes[] {
  return cells.filter((cell, index) => {
    const last = cell.children.at(-1)
    if (last?.type !== 'text' || !/\[\[[^[\]]+$/.test(last.value)) return false
    const next = cells[index + 1]
    return next && /^[^[\]]+\]\]/.test(headingText(next))
  })
}
