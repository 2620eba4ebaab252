import {blockLevelTags, toProperties} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import type {BlockKind, ContentMode} from '../core/kind.js'
import {leadingIdentifier, parseSelector} from '../core/selector.js'
import {blockSyntax} from '../core/syntax.js'
import type {HtmlBlock} from './nodes.js'
import {modes, type Options} from './options.js'

/** An extension for micromark. */
export function blocksHtml(options?: Readonly<Options> | null): Extension {
  const custom = new Map(options?.custom?.map(({tag, mode}) => [tag, mode]))
  const html: BlockKind = {
    name: 'html',
    options: {
      markdown: {
        accepts: 'a mode',
        test: (value) => typeof value === 'string' && modes.includes(value.toLowerCase())
      }
    },
    create({argument = '', options: {markdown = 'auto'}, attributes}) {
      const tag = leadingIdentifier(argument)
      const selected = tag && parseSelector(argument.slice(tag.length))
      if (!selected) return undefined

      const name = tag.toLowerCase()
      const asked = [String(markdown).toLowerCase(), custom.get(name) ?? 'auto']
      const mode = (asked.find((value) => value !== 'auto') ?? usualMode(name)) as ContentMode
      const data = {hName: name, hProperties: toProperties([...selected, ...attributes])}
      const node: HtmlBlock = {type: 'htmlBlock', name, mode, children: [], data}
      return {node, mode}
    }
  }
  return blockSyntax({name: 'blocksHtml'}, [html])
}

function usualMode(name: string): ContentMode {
  if (name === 'script' || name === 'style') return 'html'
  if (/^(?:canvas|code|math|option|pre|textarea)$/.test(name)) return 'raw'
  const holdsText = /^(?:address|d[dt]|h[1-6r]|legend|li|p|summary|t[dh])$/.test(name)
  return !holdsText && (name === 'html' || blockLevelTags.includes(name)) ? 'block' : 'inline'
}
