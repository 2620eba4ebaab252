// What a reader gets from a built page, whatever its theme.
import {type DefaultTreeAdapterTypes as Html, parse} from 'parse5'

export interface Reading {
  anchors: Set<string>
  /** The text of each paragraph, heading, cell and block of code. */
  passages: string[]
  /** The addresses of its links, images and other media. */
  links: string[]
  styles: string[]
  /** Where the page sends its reader at once, if it does. */
  redirect: string | undefined
}

const unreadTags = new Set(['head', 'script', 'style', 'svg', 'template'])
const inlineTags = new Set(
  'a abbr b bdi cite code del em i ins kbd mark q s samp small span strong sub sup u var'.split(' ')
)

/** The classes of what a theme puts around a page's own text, of numbers and prompts, and of drawings. */
const themeClasses = new Set(
  `anchor-link arithmatex clipboard-copy-txt headerlink jp-InputPrompt jp-OutputPrompt linenos
   md-content__button md-feedback md-pagination md-path md-post__action md-post__header
   md-sidebar md-source-file mermaid notice rst-footer-buttons`.split(/\s+/)
)

/** Where MkDocs' themes put a page's own content, the most exact first. */
const contentMarks: Array<(node: Html.Element) => boolean> = [
  (node) => classesOf(node).includes('md-content'),
  (node) => attribute(node, 'role') === 'main',
  (node) => node.tagName === 'main'
]

/** `part` says whether the theme's frame counts. In the new page it does, since it shows the title. */
export function readPage(html: string, part: 'content' | 'all'): Reading {
  const document = parse(html)
  const refresh = find(
    document,
    (node) => attribute(node, 'http-equiv')?.toLowerCase() === 'refresh'
  )
  const marks = part === 'content' ? contentMarks : contentMarks.slice(1)
  const main = marks.reduce<Html.ParentNode | undefined>(
    (found, mark) => found ?? find(document, mark),
    undefined
  )
  const reading: Reading = {
    anchors: new Set(),
    passages: [],
    links: [],
    styles: (find(document, ({tagName}) => tagName === 'head')?.childNodes ?? []).flatMap((node) =>
      'tagName' in node && attribute(node, 'rel') === 'stylesheet'
        ? (attribute(node, 'href') ?? [])
        : []
    ),
    redirect: refresh && /url=\s*(\S+)/i.exec(attribute(refresh, 'content') ?? '')?.[1]
  }
  let passage = ''
  read(main ?? document)
  endPassage()
  return reading

  function read(parent: Html.ParentNode): void {
    for (const node of parent.childNodes) {
      if (node.nodeName === '#text') passage += (node as Html.TextNode).value
      if (!('tagName' in node) || unreadTags.has(node.tagName)) continue
      if (part === 'content' && classesOf(node).some((name) => themeClasses.has(name))) continue
      const anchor = attribute(node, 'id') ?? (node.tagName === 'a' && attribute(node, 'name'))
      if (anchor) reading.anchors.add(anchor)
      const link = attribute(node, node.tagName === 'a' ? 'href' : 'src')
      if (link) reading.links.push(link)
      const isBlock = !inlineTags.has(node.tagName)
      if (isBlock) endPassage()
      read(node)
      if (isBlock) endPassage()
    }
  }

  function endPassage(): void {
    if (passage.trim()) reading.passages.push(passage.replace(/\s+/g, ' ').trim())
    passage = ''
  }
}

function find(
  parent: Html.ParentNode,
  test: (node: Html.Element) => boolean
): Html.Element | undefined {
  for (const node of parent.childNodes) {
    const found = 'tagName' in node ? (test(node) ? node : find(node, test)) : undefined
    if (found) return found
  }
  return undefined
}

function attribute({attrs}: Html.Element, wanted: string): string | undefined {
  return attrs.find(({name}) => name === wanted)?.value
}

function classesOf(node: Html.Element): string[] {
  return attribute(node, 'class')?.split(/\s+/) ?? []
}
