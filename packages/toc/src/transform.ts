import {
  eachUnlessPlain,
  elementCost,
  escapedSize,
  escapeText,
  headingText,
  pymdData,
  RepeatBudget,
  setProperties,
  stripTags,
  type TocToken,
  toSlugify,
  UniqueIds
} from '@pymd/util'
import type {Definition, Heading, Parent, Root} from 'mdast'
import {VFile} from 'vfile'
import {htmlOf} from './heading-html.js'
import {addLinks} from './links.js'
import {nestTokens, tocElement, tocHtml} from './list.js'
import type {Toc} from './nodes.js'
import {type Options, resolveOptions, type Settings} from './options.js'

/**
 * Do to a tree what the plugin does: give its headings ids and fill in its markers, in place. It
 * returns the table of contents. A `file` takes the warnings.
 */
export function transformToc(
  tree: Root,
  options?: Readonly<Options> | null,
  file: VFile = new VFile()
): {toc: string; tocTokens: TocToken[]} {
  addToc(tree, file, resolveOptions(options), false)
  const {toc = '', tocTokens = []} = pymdData(file)
  return {toc, tocTokens}
}

/** Give each heading an id and its links, and fill in the table of contents. See `addLinks`. */
export function addToc(tree: Root, file: VFile, settings: Settings, isCopied: boolean): void {
  const {headings, markers, definitions, ids} = survey(tree)
  const slug = toSlugify(settings.slugify)
  const range = String(settings.tocDepth).split('-').map(Number)
  const [top = 1, bottom = 6] = range.length === 1 ? [1, ...range] : range
  const tokens: TocToken[] = []

  for (const {node, depth} of headings) {
    const level = Math.min(6, depth + settings.baselevel - 1)
    // `depth` stays as it is, or the level would rise again with each round through Markdown.
    if (level !== depth) node.data = {...node.data, hName: `h${level}`}

    const text = headingText(node)
    const id = String(node.data?.hProperties?.id ?? ids.take(slug(text, settings.separator)))
    setProperties(node, {id})
    const label = node.data?.hProperties?.dataTocLabel
    if (label !== undefined) delete node.data?.hProperties?.dataTocLabel

    if (node.data?.isInToc ?? (level >= top && level <= bottom)) {
      const name = label === undefined ? text : stripTags(String(label)).trim()
      tokens.push({
        level,
        id,
        name: escapeText(name),
        text: name,
        html: htmlOf(node, definitions),
        'data-toc-label': String(label ?? ''),
        children: []
      })
    }
    addLinks(node, id, settings, isCopied)
  }

  const tocTokens = nestTokens(tokens)
  const toc = tocHtml(tocTokens, settings)
  const budget = new RepeatBudget(file, 'remark-toc', 'further markers stay text')
  const cost = markers.length > 1 ? costOf(tokens, settings) : 0
  for (const [index, marker] of markers.entries()) {
    if (index > 0 && !budget.allows(cost, marker)) {
      marker.data = {hName: 'p', hChildren: [{type: 'text', value: marker.marker}]}
    } else {
      const {properties, children} = tocElement(tocTokens, settings)
      marker.data = {hName: 'div', hProperties: properties, hChildren: children}
    }
  }
  Object.assign(pymdData(file), {toc, tocTokens})
}

interface Survey {
  /** Any node that renders as a heading: `markdown="1"` makes some too. */
  headings: Array<{node: Heading; depth: number}>
  markers: Toc[]
  definitions: Map<string, Definition>
  ids: UniqueIds
}

function survey(tree: Root): Survey {
  const found: Survey = {headings: [], markers: [], definitions: new Map(), ids: new UniqueIds()}
  eachUnlessPlain(tree, (node) => {
    if (node.type === 'text') return
    const id = node.data?.hProperties?.id
    if (id !== undefined && id !== null) found.ids.reserve(String(id))

    if (node.type === 'heading') {
      found.headings.push({node, depth: node.depth})
    } else if (node.type === 'toc') {
      found.markers.push(node)
    } else if (node.type === 'definition') {
      if (!found.definitions.has(node.identifier)) found.definitions.set(node.identifier, node)
    } else if (node.data?.hName && /^h[1-6]$/.test(node.data.hName) && 'children' in node) {
      found.headings.push({node: node as Parent as Heading, depth: Number(node.data.hName[1])})
    }
  })
  return found
}

/** An entry is an item and a link, and at most one list. */
function costOf(tokens: TocToken[], {title}: Settings): number {
  let cost = 3 * elementCost + escapedSize(title)
  for (const {id, name} of tokens) cost += 3 * elementCost + escapedSize(id + name)
  return cost
}
