import remarkAbbr from '@pymd/remark-abbr'
import remarkAdmonition from '@pymd/remark-admonition'
import remarkAttrList from '@pymd/remark-attr-list'
import remarkCodehilite from '@pymd/remark-codehilite'
import remarkDefList from '@pymd/remark-def-list'
import remarkDialect from '@pymd/remark-dialect'
import remarkFencedCode from '@pymd/remark-fenced-code'
import remarkFootnotes from '@pymd/remark-footnotes'
import remarkMdInHtml from '@pymd/remark-md-in-html'
import remarkMeta from '@pymd/remark-meta'
import remarkSaneLists from '@pymd/remark-sane-lists'
import remarkSmarty from '@pymd/remark-smarty'
import remarkTables from '@pymd/remark-tables'
import remarkToc from '@pymd/remark-toc'
import remarkWikilinks from '@pymd/remark-wikilinks'

export {remarkDialect}

export const corePlugins = [
  remarkMeta,
  remarkToc,
  remarkFootnotes,
  remarkWikilinks,
  remarkSaneLists
]

/** Every remark plugin but the dialect. */
export const extensionPlugins = [
  ...corePlugins,
  remarkAbbr,
  remarkAdmonition,
  remarkAttrList,
  remarkCodehilite({guessLang: false}),
  remarkDefList,
  remarkFencedCode,
  remarkMdInHtml,
  remarkSmarty,
  remarkTables
]

export const allPlugins = [remarkDialect, ...extensionPlugins]
