import type {AtRule, ChildNode, Container, Declaration, Root, Rule} from 'postcss'
import parse from 'postcss-safe-parser'
import {sortSelectors} from './selectors.js'

export interface Adaptation {
  /** The size of the old theme's `rem`, in ours. */
  remSize: number
  /** The theme that the site did not have, and for which its colours are not made. */
  lacks: 'dark' | 'light' | undefined
  /** The scheme that it had in that case. */
  scheme: string
}

export const siteLayer = 'starlight.site'

/** Lightness and chroma for a colour of text and of a background, in the theme that a site lacks. */
const readable = {
  dark: {text: 'max(l, 100 - l * 0.45) min(c, 50)', background: 'min(l, 45, 112 - l) min(c, 60)'},
  light: {text: 'min(l, 55 - l * 0.4) c', background: 'max(l, 80, 105 - l) min(c, 30)'}
}
const singleColour = /^(?:#[\da-f]+|(?:rgba?|hsla?)\([^()]*\)|[a-z]+)$/i
const keyword = /^(?:currentcolor|inherit|initial|none|revert|transparent|unset)$/i

/** A site's CSS, for Starlight. `copyOf` gives the URL of an import's adapted copy, if it has one. */
export function adaptCss(
  css: string,
  {remSize, lacks, scheme}: Adaptation,
  copyOf?: (url: string) => string | undefined
): string {
  const root = parse(css, {map: false}) as Root
  root.walk((node) => {
    if (node.type === 'decl') node.value = scaleRems(node.value, remSize)
    else if (node.type === 'atrule' && node.name === 'import') adaptImport(node, copyOf)
  })
  confineAll(root, false)
  if (lacks) root.walkDecls(/^(?:background(?:-color)?|color)$/, (one) => addTheme(one, lacks))
  if (lacks) root.walkRules((rule) => shareBrand(rule, scheme, lacks))
  return root.toString()
}

function scaleRems(value: string, size: number): string {
  return value.replace(
    /url\([^)]*\)?|"[^"]*"?|'[^']*'?|(?<![\w.])([\d.]+)rem\b/gi,
    (all, number) => (number ? `${Number((number * size).toFixed(5))}rem` : all)
  )
}

function adaptImport(rule: AtRule, copyOf?: (url: string) => string | undefined): void {
  const [, quoted, bare, rest = ''] =
    /^(?:(?:url\(\s*)?["']([^"']*)["']\s*\)?|url\(([^)]*)\))(.*)$/is.exec(rule.params) ?? []
  const url = quoted ?? bare?.trim()
  if (!url) return
  const copy = copyOf?.(url)
  const layer = copy || /^\s*layer\b/.test(rest) ? '' : ` layer(${siteLayer}) `
  rule.params = `"${copy ?? url}"${layer}${rest}`
}

/** Let rules reach the content. To the whole page, they may give only variables and a font. */
function confineAll({nodes = []}: Container, isOfPage: boolean): void {
  for (const node of [...nodes]) {
    if (node.type === 'rule') confine(node)
    else if (node.type === 'atrule' && !/keyframes$/i.test(node.name)) confineAll(node, isOfPage)
    else if (node.type === 'decl' && isOfPage && !/^(?:--|font-family$)/.test(node.prop))
      node.remove()
  }
}

function confine(rule: Rule): void {
  const {content, headings, page} = sortSelectors(rule.selector)
  if (page.length > 0) confineAll(rule.cloneBefore({selector: page.join(', ')}), true)
  confineAll(rule, false)
  if (headings.length > 0 && rule.some(drawsBox)) {
    // Starlight's headings are inline, so that their links follow them.
    rule.before(`${headings} { display: block }`)
    const links = headings.map((selector) => `${selector} + .sl-anchor-link`)
    rule.before(`${links} { position: absolute; top: 0; inset-inline-end: 0 }`)
  }
  if (content.length === 0) rule.remove()
  else rule.selector = content.join(', ')
}

function drawsBox(node: ChildNode): boolean {
  return node.type === 'decl' && /^(?:background|border|text-align)/.test(node.prop)
}

/** The primary and accent colours of a site's only scheme are its colours in the other theme too. */
function shareBrand(rule: Rule, scheme: string, lacks: 'dark' | 'light'): void {
  const selectors = rule.selector.replace(/["']/g, '').split(', ')
  if (!selectors.includes(`:root:root[data-md-color-scheme=${scheme}]`)) return
  const nodes = rule.nodes
    .filter((node) => node.type === 'decl' && /^--md-(?:accent|primary)-/.test(node.prop))
    .map((node) => node.clone())
  if (nodes.length === 0) return
  rule
    .cloneBefore({selector: `:root:root:where([data-theme=${lacks}])`})
    .removeAll()
    .append(nodes)
}

/** Keep a fixed colour readable in the theme that the site lacks. Older browsers skip this. */
function addTheme(declaration: Declaration, lacks: 'dark' | 'light'): void {
  const {prop, value} = declaration
  const isColour =
    singleColour.test(value) || (prop !== 'background' && /^var\(--[\w-]+\)$/.test(value))
  if (!isColour || keyword.test(value)) return
  const other = `lch(from ${value} ${readable[lacks][prop === 'color' ? 'text' : 'background']} h)`
  declaration.cloneBefore()
  declaration.value = `light-dark(${lacks === 'dark' ? [value, other] : [other, value]})`
}
