import {eachNode} from '@pymd/util'
import type {Element} from 'hast'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {type Block, readBlock} from './block.js'
import {formatHtml, formatPlain} from './format.js'
import {guessLanguage} from './guess.js'
import {findLanguage} from './languages.js'
import type {HighlightedCode} from './nodes.js'
import type {Settings} from './options.js'
import {tokenize} from './tokenize.js'

type Report = (reason: string, ruleId: string) => void

/** Turn `code` nodes into `highlightedCode` nodes. */
export function highlightBlocks(tree: Root, file: VFile, settings: Settings): void {
  eachNode(tree, (node) => {
    if (node.type !== 'code') return
    const block = readBlock(node, settings)
    // As in the reference, a fence that is not highlighted is ordinary fenced code.
    if (block.fenced && !block.settings.usePygments) return

    const report: Report = (reason, ruleId) => {
      file.message(reason, {place: node.position, ruleId, source: 'remark-codehilite'})
    }
    for (const problem of block.problems) report(problem, 'ignored-attribute')

    const {tagName, properties, children} = block.settings.usePygments
      ? highlight(block, report)
      : formatPlain(block.code, block.lang, block.settings)
    Object.assign(node, {
      type: 'highlightedCode',
      data: {...node.data, hName: tagName, hProperties: properties, hChildren: children}
    } satisfies Partial<HighlightedCode>)
  })
}

function highlight({code, lang, settings}: Block, report: Report): Element {
  const named = lang ? findLanguage(lang) : undefined
  if (lang && !named) report(`Unknown language \`${lang}\``, 'unknown-language')

  const language = named ?? (settings.guessLang ? guessLanguage(code) : undefined)
  const lines = tokenize(code, language)
  const format = settings.pygmentsFormatter
  if (format === 'html') return formatHtml(lines, settings)
  return format(lines, {...settings, langStr: settings.langPrefix + (lang || language || 'text')})
}
