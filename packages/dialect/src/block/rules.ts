import {foreignContainer} from '../foreign/container.js'
import type {Grammar} from '../grammar.js'
import {blockquote} from './blockquote.js'
import {codeIndented} from './code-indented.js'
import type {CoreRule} from './contract.js'
import {definition} from './definition.js'
import {headingAtx} from './heading-atx.js'
import {headingSetext, headingSetextCommonMark} from './heading-setext.js'
import {list} from './list.js'
import {listCommonMark} from './list-commonmark.js'
import {listIndent} from './list-indent.js'
import {nestedIslands} from './nested-islands.js'
import {outdent} from './outdent.js'
import {paragraph} from './paragraph.js'
import {thematicBreak} from './thematic-break.js'

export function blockRules(grammar: Grammar, text: string): CoreRule[] {
  const {settings, added} = grammar
  const sane = grammar.has('saneLists')
  const lists = settings.lists ? [{list: 'list', item: 'listItem'}] : []
  const moreLists = added.listKinds

  return grammar.arrange<CoreRule>(
    [
      ...nestedIslands(grammar),
      settings.lists ? listIndent(90, lists) : listCommonMark(sane),
      moreLists.length > 0 && listIndent(85, [...lists, ...moreLists]),
      grammar.allows('codeIndented') ? codeIndented : outdent,
      settings.headings && headingAtx(),
      settings.headings ? headingSetext : headingSetextCommonMark,
      thematicBreak,
      settings.lists && list(settings, sane),
      blockquote,
      foreignContainer(grammar),
      settings.links && definition,
      paragraph
    ],
    added.blocks.filter(({trigger}) => !trigger || trigger.test(text))
  )
}
