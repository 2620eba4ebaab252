import * as abbr from '@pymd/remark-abbr'
import * as admonition from '@pymd/remark-admonition'
import * as attrList from '@pymd/remark-attr-list'
import * as defList from '@pymd/remark-def-list'
import * as fencedCode from '@pymd/remark-fenced-code'
import * as footnotes from '@pymd/remark-footnotes'
import * as mdInHtml from '@pymd/remark-md-in-html'
import * as meta from '@pymd/remark-meta'
import * as saneLists from '@pymd/remark-sane-lists'
import * as smarty from '@pymd/remark-smarty'
import * as tables from '@pymd/remark-tables'
import * as toc from '@pymd/remark-toc'
import * as wikilinks from '@pymd/remark-wikilinks'
import type {Checks} from '../spelling.js'
import {remarkLegacyAttrs} from './legacy-attrs.js'
import type {Name} from './names.js'
import {remarkNl2br} from './nl2br.js'

export interface PluginModule {
  default: unknown
  schema: Checks
}

/** The plugins that are light enough to be always loaded. */
export const builtIn: ReadonlyMap<Name, PluginModule> = new Map<Name, PluginModule>([
  ['abbr', abbr],
  ['admonition', admonition],
  ['attr_list', attrList],
  ['def_list', defList],
  ['fenced_code', fencedCode],
  ['footnotes', footnotes],
  ['legacy_attrs', {default: remarkLegacyAttrs, schema: {}}],
  ['md_in_html', mdInHtml],
  ['meta', meta],
  ['nl2br', {default: remarkNl2br, schema: {}}],
  ['sane_lists', saneLists],
  ['smarty', smarty],
  ['tables', tables],
  ['toc', toc],
  ['wikilinks', wikilinks]
])
