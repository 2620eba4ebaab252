import {
  type Attribute,
  eachNode,
  type FenceInfo,
  fenceInfoText,
  parseFenceInfo,
  toProperties
} from '@pymd/util'
import type {Element} from 'hast'
import type {Code, Root} from 'mdast'
import {toMeta} from './meta.js'
import type {AttributedCode} from './nodes.js'
import {defaults} from './options.js'

interface Settings {
  langPrefix: string
  /** Whether attribute lists are on, which lets `key=value` reach the page. */
  attrList: boolean
}

/** Give each fenced block the language and attributes that follow its opening fence. */
export function applyFenceInfo(tree: Root, settings: Settings): void {
  eachNode(tree, (node) => {
    if (node.type === 'code') applyTo(node, settings)
    return node.type !== 'paragraph' && node.type !== 'heading'
  })
}

function applyTo(node: Code, settings: Settings): void {
  const text = fenceInfoText(node)
  if (!text) return

  const info = parseFenceInfo(text)
  if (info) setLanguage(node, info, text)
  setCodeProperties(node, info && settings.attrList ? pairsOf(info) : [], settings.langPrefix)
  if (info && (info.id || info.classes.length > 0)) setPreProperties(node, info)
}

function setLanguage(node: Code, info: FenceInfo, text: string): void {
  const lang = info.lang ?? null
  const meta = toMeta(info) || null
  if (lang === node.lang && meta === node.meta) return

  node.lang = lang
  node.meta = meta
  node.data = {...node.data, fenceInfo: {text, lang, meta}}
}

function pairsOf({pairs, hlLines}: FenceInfo): Attribute[] {
  // With `use_pygments` on, the pairs are options for a highlighter.
  const usePygments = pairs.findLast(([name]) => name === 'use_pygments')?.[1] ?? ''
  if (/^(true|yes|y|on|1)$/i.test(usePygments)) return []

  const attributes = pairs.filter(([name]) => name !== 'use_pygments')
  return hlLines ? [...attributes, ['hl_lines', `[${hlLines.join(', ')}]`]] : attributes
}

function setCodeProperties(node: Code, pairs: Attribute[], langPrefix: string): void {
  // Otherwise `remark-rehype` already gives the right element.
  if (pairs.length === 0 && (!node.lang || langPrefix === defaults.langPrefix)) return

  const language: Attribute[] = node.lang ? [['class', langPrefix + node.lang]] : []
  const hProperties = toProperties([...pairs, ...language], node.data?.hProperties)
  node.data = {...node.data, hProperties}
}

function setPreProperties(node: Code, {id, classes}: FenceInfo): void {
  const language = node.lang ? {className: [defaults.langPrefix + node.lang]} : {}
  const code: Element = {
    type: 'element',
    tagName: 'code',
    properties: {...language, ...node.data?.hProperties},
    children: [{type: 'text', value: node.value && `${node.value}\n`}]
  }
  // Where `remark-rehype` leaves it for highlighters.
  if (node.meta) code.data = {meta: node.meta}
  if (node.position) code.position = node.position

  const attributes = classes.map((name): Attribute => ['.', name])
  const hProperties = toProperties(id ? [['id', id], ...attributes] : attributes)
  Object.assign(node, {
    type: 'attributedCode',
    data: {...node.data, hName: 'pre', hProperties, hChildren: [code]}
  } satisfies Partial<AttributedCode>)
}
