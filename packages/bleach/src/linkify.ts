import type {DualPlugin} from '@pymd/util'
import type {Element, Parents, Root, RootContent} from 'hast'
import type {Link} from './callbacks.js'
import {contentOf, rawTextTags} from './elements.js'
import {LinkFinder} from './find-links.js'
import {linkAdjuster} from './link-steps.js'
import {type LinkifyOptions, linkifySchema} from './options.js'
import {toAttributes, toProperties} from './properties.js'
import {htmlRewriter, rewritePlugin} from './rewrite.js'
import {lowerCaseSet, words} from './words.js'

/** Elements that cannot hold a link. */
const linkFreeTags = [...rawTextTags, ...words('a math option select svg textarea title')]

/** Turn URLs in a document's text into links. This does not sanitize. */
export const rehypeLinkify: DualPlugin<LinkifyOptions, Root> = rewritePlugin(
  'rehypeLinkify',
  linkifySchema,
  linker
)

/** Turn URLs in the text of a piece of HTML into links. This does not sanitize. */
export function linkify(html: string, options?: Readonly<LinkifyOptions> | null): string {
  return htmlRewriter('linkify', linkifySchema, linker, options)(html)
}

/** `linkify`, with its options checked and prepared once. */
export class Linker {
  readonly linkify: (html: string) => string

  constructor(options?: Readonly<LinkifyOptions> | null) {
    this.linkify = htmlRewriter('Linker', linkifySchema, linker, options)
  }
}

function linker(options: LinkifyOptions): (tree: Root) => void {
  const skipTags = lowerCaseSet([...linkFreeTags, ...(options.skipTags ?? [])])
  if (options.skipPre) skipTags.add('pre')
  const finder = new LinkFinder(options)
  const adjust = linkAdjuster(options)
  return (tree) => visit(tree, false)

  function visit(parent: Parents, skip: boolean): void {
    const content = contentOf(parent)
    content.children = joinText(content.children).flatMap((node): RootContent | RootContent[] => {
      if (node.type === 'text' && !skip) return linkText(node.value) ?? node
      if (!('children' in node)) return node

      const tag = tagOf(node)
      visit(node, skip || skipTags.has(tag))
      return node.type === 'element' && tag === 'a' ? existingLink(node) : node
    })
  }

  /** The nodes that a text becomes, if it has links. */
  function linkText(value: string): RootContent[] | undefined {
    const nodes: RootContent[] = []
    let done = 0
    for (const {start, end, url} of finder.find(value)) {
      const link = adjust({attributes: {href: url}, text: value.slice(start, end), isNew: true})
      if (!link) continue

      if (start > done) nodes.push({type: 'text', value: value.slice(done, start)})
      const children = [{type: 'text' as const, value: link.text}]
      nodes.push({type: 'element', tagName: 'a', properties: propertiesOf(link), children})
      done = end
    }

    if (done === 0) return undefined
    if (done < value.length) nodes.push({type: 'text', value: value.slice(done)})
    return nodes
  }

  function existingLink(node: Element): RootContent | RootContent[] {
    const before = toAttributes(node, 'html').map(({name, value}) => [name, value] as const)
    const text = textOf(node)
    const link = adjust({attributes: Object.fromEntries(before), text, isNew: false})
    if (!link) return node.children

    // What no callback has touched keeps its property, which may be more than HTML can say.
    const old = new Map(before)
    const removed = before.filter(([name]) => !Object.hasOwn(link.attributes, name))
    for (const name of Object.keys(propertiesOf({attributes: Object.fromEntries(removed)}))) {
      delete node.properties[name]
    }
    const changed = Object.entries(link.attributes).filter(
      ([name, value]) => old.get(name) !== value
    )
    Object.assign(node.properties, propertiesOf({attributes: Object.fromEntries(changed)}))
    if (link.text !== text) node.children = [{type: 'text', value: link.text}]
    return node
  }
}

function propertiesOf({attributes}: Pick<Link, 'attributes'>): Element['properties'] {
  const list = Object.entries(attributes).map(([name, value]) => ({name, value}))
  return toProperties(list, 'html')
}

function textOf(node: RootContent): string {
  if (node.type === 'text') return node.value
  return 'children' in node ? node.children.map(textOf).join('') : ''
}

/** MDX has elements of its own, with a `name`. */
function tagOf(node: Element): string {
  return String(node.tagName ?? ('name' in node ? node.name : '')).toLowerCase()
}

/** Plugins split text where they please, also in the middle of a URL. */
function joinText(nodes: RootContent[]): RootContent[] {
  const joined: RootContent[] = []
  for (const node of nodes) {
    const last = joined.at(-1)
    if (node.type === 'text' && last?.type === 'text') {
      joined[joined.length - 1] = {type: 'text', value: last.value + node.value}
    } else {
      joined.push(node)
    }
  }
  return joined
}
