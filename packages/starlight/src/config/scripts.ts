/// <reference types="node" />
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import type {Site} from '@pymd/mkdocs'
import {isRecord} from '@pymd/util'
import type {Element, Root} from 'hast'
import {raw} from 'hast-util-raw'
import {changeElements} from '../feature/tree.js'
import {isRemote} from './links.js'
import {customDirOf} from './settings.js'

export interface ExtraScript {
  path: string
  type?: string | undefined
  async?: boolean | undefined
}

/** `extra_javascript`, whose entries are paths or mappings. */
export function extraScripts({settings}: Site): ExtraScript[] {
  return [settings.extra_javascript].flat().flatMap((entry) => {
    const {path, type, async} = isRecord(entry) ? entry : {path: entry, type: '', async: false}
    if (typeof path !== 'string' || !path) return []
    const isModule = !isRecord(entry) && path.endsWith('.mjs')
    return {path, type: isModule ? 'module' : type ? String(type) : undefined, async: !!async}
  })
}

/** The library at this URL, if it is one that we serve ourselves. */
export function libraryAt(url: string): 'katex' | 'mathjax' | 'mermaid' | undefined {
  if (/(?:^|\/)mermaid(?:@[^/]*|(?:\.esm)?\.min\.m?js|\/dist\/.*)$/.test(url)) return 'mermaid'
  // A site's own `mathjax.js` or `katex.js` is its configuration.
  if (isRemote(url) ? /\/katex[@/]/i.test(url) : /katex\.min\.|auto-render\./.test(url)) {
    return 'katex'
  }
  const isMathJax = isRemote(url)
    ? /\/mathjax[@/]|\.mathjax\.org\//i.test(url)
    : /(?:^|\/)(?:MathJax\.js\?|(?:tex|mml)-[a-z-]*(?:chtml|svg)[a-z-]*(?:\.min)?\.js)/.test(url)
  return isMathJax ? 'mathjax' : undefined
}

/** The `<script>` elements in a template of `custom_dir`. The template does not run. */
export function templateScripts(site: Site, name: string): Element[] {
  const folder = customDirOf(site)
  const path = folder && join(folder, name)
  if (!path || !existsSync(path)) return []
  const value = readFileSync(path, 'utf8').replace(/\{#.*?(?:#\}|$)/gs, '')
  const scripts: Element[] = []
  changeElements(raw({type: 'root', children: [{type: 'raw', value}]}) as Root, (node) => {
    if (node.tagName === 'script') scripts.push(node)
  })
  return scripts
}
