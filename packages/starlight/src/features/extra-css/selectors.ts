import parser, {type Node, type Selector} from 'postcss-selector-parser'

/** The content, and what a site's scripts add to the body. It adds no specificity. */
const places = ':is(.md-typeset,.pymd-title-box,body>:not(.page,a))'
const reach = `:where(${places},${places} *):not(:where(.expressive-code *,.sl-anchor-link,.pymd-tab))`

/** Sort a rule's selectors by what they are about, and rewrite them. Invalid ones are dropped. */
export function sortSelectors(list: string): Record<'content' | 'headings' | 'page', string[]> {
  const content: string[] = []
  const headings: string[] = []
  const page: string[] = []
  for (const selector of parseList(list)) {
    const start = selector.nodes.findLastIndex(({type}) => type === 'combinator') + 1
    const end = selector.nodes.findIndex((node, at) => at >= start && parser.isPseudoElement(node))
    if (end < 0 && isAboutPage(selector, start)) page.push(...forPage(selector))
    else {
      const parts = selector.nodes.map((node, at) => (at < start ? withTitle(node) : String(node)))
      const at = end < 0 ? parts.length : end
      const before = parts.slice(0, at).join('')
      const text = ((end < 0 ? before.trimEnd() : before) + reach + parts.slice(at).join('')).trim()
      content.push(text)
      if (end < 0 && /^h[2-6]$/.test(parts[start]?.trim() ?? '')) headings.push(text)
    }
  }
  return {content, headings, page}
}

/** Starlight has the page's heading outside the content. */
function withTitle(node: Node): string {
  const isContent = node.type === 'class' && /^md-(?:content(?:__inner)?|typeset)$/.test(node.value)
  return isContent ? `:is(.${node.value},.pymd-title-box)` : String(node)
}

function parseList(list: string): Selector[] {
  try {
    return parser().astSync(list).nodes
  } catch {
    return []
  }
}

function isAboutPage(selector: Selector, start: number): boolean {
  if (/^(?::root|html)\s*>\s*\*$/.test(String(selector).trim())) return true
  return selector.nodes.slice(start).some((node) => isPageName(node) || isPaletteAttribute(node))
}

function isPageName({type, value = ''}: Node): boolean {
  return type === 'pseudo' ? value === ':root' : type === 'tag' && /^(?:body|html)$/i.test(value)
}

function isPaletteAttribute(node: Node): boolean {
  return node.type === 'attribute' && node.attribute.startsWith('data-md-color-')
}

/**
 * Material keeps its colours on the body, and Starlight reads them on the root. So what is set on
 * the body is also set there, with the weight to win over the palette.
 */
function forPage(selector: Selector): string[] {
  const text = String(selector).trim()
  const isPlain = selector.nodes.every(
    (node) => isPageName(node) || /^(?:attribute|combinator|universal)$/.test(node.type)
  )
  if (!isPlain || /^(?::root|html)$/.test(text)) return [text]
  const attributes = selector.nodes.filter(({type}) => type === 'attribute')
  return [text, `:root:root${attributes.map((node) => String(node).trim()).join('')}`]
}
