import {findLanguage, guessLanguage, Highlighter} from '@pymd/highlighter'
import {classProperties, eachNode, element, type HighlightedCode} from '@pymd/util'
import type {Element} from 'hast'
import type {Code, Root} from 'mdast'
import type {VFile} from 'vfile'
import {type Block, readBlock} from './block.js'
import type {Settings} from './options.js'

type Report = (reason: string, ruleId: string) => void

/** Turn `code` nodes into `highlightedCode` nodes. */
export function highlightBlocks(tree: Root, file: VFile, settings: Settings): void {
  const highlighter = new Highlighter(file, 'remark-codehilite')
  eachNode(tree, (node) => {
    if (node.type !== 'code' || node.data?.isForHost) return
    const block = readBlock(node, settings)
    // As in the reference, a fence that is not highlighted is ordinary fenced code.
    if (block.fenced && !block.settings.usePygments) return

    const report: Report = (reason, ruleId) => {
      file.message(reason, {place: node.position, ruleId, source: 'remark-codehilite'})
    }
    for (const problem of block.problems) report(problem, 'ignored-attribute')

    const {tagName, properties, children} = block.settings.usePygments
      ? highlight(block, node, highlighter, report)
      : formatPlain(block)
    Object.assign(node, {
      type: 'highlightedCode',
      data: {...node.data, hName: tagName, hProperties: properties, hChildren: children}
    } satisfies Partial<HighlightedCode>)
  })
}

function highlight(
  {code, lang, settings}: Block,
  node: Code,
  highlighter: Highlighter,
  report: Report
): Element {
  const named = lang ? findLanguage(lang) : undefined
  if (lang && !named) report(`Unknown language \`${lang}\``, 'unknown-language')

  const language = named ?? (settings.guessLang ? guessLanguage(code) : undefined)
  const lines = highlighter.tokenize(node, code, language, settings)
  const format = settings.pygmentsFormatter
  if (format === 'html') return highlighter.formatBlock(node, lines, settings)
  return format(lines, {
    ...settings,
    langStr: settings.langPrefix + (lang || language?.name || 'text')
  })
}

/** The markup that a highlighter in the browser looks for. */
function formatPlain({code, lang, settings}: Block): Element {
  const names = `${lang ? settings.langPrefix + lang : ''} ${settings.linenums ? 'linenums' : ''}`
  const properties = {className: [], ...classProperties(settings.cssClass)}
  return element('pre', properties, [element('code', classProperties(names), [`${code}\n`])])
}
