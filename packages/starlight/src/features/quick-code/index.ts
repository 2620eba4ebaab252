/// <reference types="node" />
import {existsSync} from 'node:fs'
import type {Root} from 'hast'
import {bundledLanguages} from 'shiki/langs'
import type {Plugin} from 'unified'
import type {Feature} from '../../feature/types.js'
import {diffAlias} from '../code/block.js'
import {quickly} from './plugin.js'

/**
 * Shiki and Expressive Code would take most of a build. Unless the user has set them up, ordinary
 * blocks get Expressive Code's frame, with lines from the highlighter that gives MkDocs' colours.
 */
export const quickCode: Feature = {
  name: 'quick-code',
  setup({own, astro}) {
    const hasFile = existsSync(new URL('ec.config.mjs', astro.config.root.href))
    if (own.expressiveCode !== undefined || hasFile) return undefined
    const {langs = [], langAlias = {}} = astro.config.markdown.shikiConfig ?? {}
    const names = new Set([...Object.keys({...bundledLanguages, ...langAlias}), 'ansi', diffAlias])
    const shikiKnows = (name: string): boolean => langs.length > 0 || names.has(name)
    return {
      // Its integration adds a function without a name.
      adapt: (plugin) =>
        typeof plugin === 'function' && String(plugin).includes('rehypeExpressiveCode(')
          ? quickly(plugin as Plugin<[], Root>, shikiKnows)
          : plugin
    }
  }
}
