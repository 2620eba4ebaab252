import {blockPriority, startsOfMarkers} from '@pymd/util'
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

export interface GatedRule {
  /** A block whose `starts` has none of these bits is not for this rule. */
  starts: number
  rule: CoreRule
}

/** The rules for blocks, in their order. They keep no state, and so serve any document. */
export function blockRules(grammar: Grammar): GatedRule[] {
  const {settings, added} = grammar
  const sane = grammar.has('saneLists') || added.nestedLists !== undefined
  const lists = settings.lists ? [{list: 'list', item: 'listItem'}] : []
  const moreLists = added.listKinds

  const rules = grammar.arrange<CoreRule>(
    [
      ...nestedIslands(grammar),
      settings.lists
        ? listIndent(blockPriority.listContent, lists, added.itemIndent)
        : listCommonMark(sane),
      moreLists.length > 0 && listIndent(blockPriority.definitionContent, [...lists, ...moreLists]),
      grammar.allows('codeIndented') ? codeIndented : outdent,
      settings.headings && headingAtx(grammar.has('saneHeaders')),
      settings.headings ? headingSetext : headingSetextCommonMark,
      thematicBreak,
      settings.lists && list(settings, sane, added),
      blockquote,
      foreignContainer(grammar),
      settings.links && definition,
      paragraph
    ],
    added.blocks
  )
  return rules.map((rule) => ({starts: rule.markers ? startsOfMarkers(rule.markers) : -1, rule}))
}
