import {
  classProperties,
  decodeReferences,
  eachNode,
  pymdData,
  RepeatBudget,
  setProperties,
  type TocToken,
  toSlugify
} from '@pymd/util'
import type {Definition, Heading, Parent, Root} from 'mdast'
import type {VFile} from 'vfile'
import {escapeText, htmlOf, stripTags, textOf} from './heading-text.js'
import {nestTokens, tocElement, tocHtml} from './list.js'
import type {Toc} from './nodes.js'
import type {Settings} from './options.js'
import {UniqueIds} from './unique-ids.js'

/** Give each heading an id and its links, and fill in the table of contents. */
export function addToc(tree: Root, file: VFile, settings: Settings): void {
  const {headings, markers, definitions, ids} = survey(tree)
  const slug = toSlugify(settings.slugify)
  const range = String(settings.tocDepth).split('-').map(Number)
  const [top = 1, bottom = 6] = range.length === 1 ? [1, ...range] : range
  const tokens: TocToken[] = []

  for (const {node, depth} of headings) {
    const level = Math.min(6, depth + settings.baselevel - 1)
    // `depth` stays as it is, or the level would rise again with each round through Markdown.
    if (level !== depth) node.data = {...node.data, hName: `h${level}`}

    const text = textOf(node)
    const id = String(node.data?.hProperties?.id ?? ids.take(slug(text, settings.separator)))
    setProperties(node, {id})
    const label = node.data?.hProperties?.dataTocLabel
    if (label !== undefined) delete node.data?.hProperties?.dataTocLabel

    if (level >= top && level <= bottom) {
      tokens.push({
        level,
        id,
        name: escapeText(label === undefined ? text : stripTags(String(label)).trim()),
        html: htmlOf(node, definitions),
        'data-toc-label': String(label ?? ''),
        children: []
      })
    }
    addLinks(node, id, settings)
  }

  const tocTokens = nestTokens(tokens)
  const toc = tocHtml(tocTokens, settings)
  const budget = new RepeatBudget(file, 'remark-toc', 'further markers stay text')
  for (const [index, marker] of markers.entries()) {
    if (index > 0 && !budget.allows(toc.length, marker)) {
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
  eachNode(tree, (node) => {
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

function addLinks(heading: Heading, id: string, settings: Settings): void {
  const {permalink, permalinkTitle} = settings
  const href = `#${id}`

  if (settings.anchorlink) {
    const hProperties = {...classProperties(settings.anchorlinkClass), href}
    heading.children = [
      {type: 'anchorlink', children: heading.children, data: {hName: 'a', hProperties}}
    ]
  }
  if (permalink === false) return

  const title = permalinkTitle ? {title: decodeReferences(permalinkTitle)} : {}
  heading.children[settings.permalinkLeading ? 'unshift' : 'push']({
    type: 'permalink',
    value: '',
    data: {
      hName: 'a',
      hProperties: {...classProperties(settings.permalinkClass), href, ...title},
      hChildren: [{type: 'text', value: permalink === true ? '¶' : decodeReferences(permalink)}]
    }
  })
}
