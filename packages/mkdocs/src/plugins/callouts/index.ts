import type {SitePlugin, TextEdit} from '@pymd/site'
import {Cursor} from '@pymd/util'
import {splitAtFences} from '../fences.js'
import {toAdmonition} from './opening.js'
import {readOptions, type Settings} from './options.js'

/** `mkdocs-callouts`: Obsidian's call-outs become admonitions, which the site's extensions read. */
export function callouts(): SitePlugin {
  let settings: Settings
  return {
    name: 'callouts',
    config(_, {options}) {
      settings = readOptions(options)
    },
    markdown: (text) => (text.includes('[!') ? [...editsOf(text, settings)] : undefined)
  }
}

function* editsOf(text: string, settings: Settings): Generator<TextEdit> {
  /** For each quote that is open, whether it is a call-out. */
  const levels: boolean[] = []
  let isAfterText = false

  for (const run of splitAtFences(text)) {
    for (const {0: line, index} of run.text.matchAll(/[^\n]*\n|[^\n]+/g)) {
      const [prefix = '', space = '', quotes = ''] = /^([ \t]*)((?:> ?)+)/.exec(line) ?? []
      const depth = quotes.split('>').length - 1
      const content = line.slice(prefix.length).replace('\n', '')
      const opening = depth > 0 && !run.isCode ? toAdmonition(content, settings.aliases) : undefined
      levels.length = depth
      if (opening) levels[depth - 1] = true
      if (!levels.includes(true)) continue

      const outer = '    '.repeat(Math.floor(space.replaceAll('\t', '    ').length / 4))
      const marks = Array.from(levels, (isCallout) => (isCallout ? '    ' : '> '))
      const margin = outer + marks.slice(0, opening ? -1 : undefined).join('')
      const isItem = startsItem(content)
      const gap =
        settings.breaklessLists && isItem && isAfterText && !run.isCode ? `${margin}\n` : ''
      isAfterText = !opening && !isItem && content.trim() !== ''

      const start = run.start + index
      const end = start + prefix.length + (opening ? content.length : 0)
      yield {start, end, text: gap + margin + (opening ?? '')}
    }
  }
}

function startsItem(line: string): boolean {
  const cursor = new Cursor(line.trimStart())
  const isNumbered = cursor.take(/\d*/y) !== ''
  const marks = isNumbered ? ['.'] : ['*', '+', '-']
  return marks.some((mark) => cursor.skip(mark)) && (cursor.skip(' ') || cursor.skip('\t'))
}
