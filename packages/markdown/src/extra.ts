import remarkAbbr from '@pymd/remark-abbr'
import remarkAttrList from '@pymd/remark-attr-list'
import remarkDefList from '@pymd/remark-def-list'
import remarkFencedCode from '@pymd/remark-fenced-code'
import remarkFootnotes from '@pymd/remark-footnotes'
import remarkMdInHtml from '@pymd/remark-md-in-html'
import remarkTables from '@pymd/remark-tables'
import type {Preset} from 'unified'

/** The plugins of `extra`, as a unified preset. To give one of them options, list it after this. */
export const extra: Preset = {
  plugins: [
    remarkAbbr,
    remarkAttrList,
    remarkDefList,
    remarkFencedCode,
    remarkFootnotes,
    remarkMdInHtml,
    remarkTables
  ]
}

export default extra
