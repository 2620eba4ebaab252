import {parse} from 'parse5'

const inlineTag = /^(?:a|abbr|b|code|del|em|i|ins|kbd|mark|small|span|strong|sub|sup)$/
/** What is drawn or numbered in another way, and so has no words to compare. */
const unworded = ['arithmatex', 'headerlink', 'linenos', 'mermaid', 'gutter', 'sl-anchor-link']

/** The ids, links, headings and words of a page, and its elements by class. */
export function readPage(html) {
  const page = {ids: new Set(), links: [], h1Count: 0, byClass: new Map(), title: ''}
  const document = parse(html)
  eachElement(document, (node) => {
    const {id, name, href, src, class: classes = ''} = attributesOf(node)
    if (id) page.ids.add(id)
    if (node.tagName === 'a' && name) page.ids.add(name)
    if (node.tagName === 'h1') page.h1Count++
    if (node.tagName === 'title') page.title ||= textOf(node)
    if (href ?? src) page.links.push(href ?? src)
    for (const one of classes.split(' ')) if (!page.byClass.has(one)) page.byClass.set(one, node)
  })
  return {...page, words: new Set(textOf(document).match(/[\p{L}\p{N}]+/gu))}
}

export function eachElement(parent, enter) {
  for (const node of parent.childNodes ?? []) {
    if (!node.tagName) continue
    enter(node)
    eachElement(node, enter)
  }
}

export function attributesOf({attrs = []}) {
  return Object.fromEntries(attrs.map(({name, value}) => [name, value]))
}

function textOf(node) {
  if (node.nodeName === '#text') return node.value
  if (node.tagName === 'style') return ' '
  const classes = attributesOf(node).class?.split(' ') ?? []
  if (classes.some((name) => unworded.includes(name))) return ' '
  const text = (node.childNodes ?? []).map(textOf).join('')
  return inlineTag.test(node.tagName) ? text : ` ${text} `
}
