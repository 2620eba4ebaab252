// A `zensical.toml`, as the `mkdocs.yml` that says the same.
import {describeValue, isRecord} from '@pymd/util'
import {allModules} from '../api/all-modules.js'
import {findName} from '../options/names.js'
import type {Config} from '../options/spelling.js'
import type {ConfigDocument} from './document.js'
import {entriesOf, mapOf} from './key-order.js'
import {spellCall} from './python-tags.js'
import {TomlDocument} from './toml.js'

/** From "Default configuration" in Zensical's manual. */
const defaultExtensions = (): Config => ({
  abbr: {},
  admonition: {},
  attr_list: {},
  def_list: {},
  footnotes: {},
  md_in_html: {},
  toc: {permalink: true},
  'pymdownx.arithmatex': {generic: true},
  'pymdownx.betterem': {},
  'pymdownx.caret': {},
  'pymdownx.details': {},
  'pymdownx.emoji': {
    emoji_generator: 'zensical.extensions.emoji.to_svg',
    emoji_index: 'zensical.extensions.emoji.twemoji'
  },
  'pymdownx.highlight': {anchor_linenums: true, line_spans: '__span', pygments_lang_class: true},
  'pymdownx.inlinehilite': {},
  'pymdownx.keys': {},
  'pymdownx.magiclink': {},
  'pymdownx.mark': {},
  'pymdownx.smartsymbols': {},
  'pymdownx.superfences': {custom_fences: [{name: 'mermaid', class: 'mermaid'}]},
  'pymdownx.tabbed': {alternate_style: true, combine_header_slug: true},
  'pymdownx.tasklist': {custom_checkbox: true},
  'pymdownx.tilde': {}
})

export function parseZensical(text: string): ConfigDocument {
  const document = new TomlDocument(text)
  const scope = 'project' in document.value ? ['project'] : []
  const {project = document.value} = document.value
  if (!isRecord(project)) {
    throw new TypeError(`\`project\` must be a table, not ${describeValue(project)}`)
  }

  const {markdown_extensions: listed = defaultExtensions(), theme = {}} = project
  const extensions = isRecord(listed) ? mapOf(joinNames(listed, '')) : listed
  const value = {
    ...project,
    // Zensical's own theme takes Material's settings.
    theme: isRecord(theme) ? {name: 'material', ...theme} : theme,
    markdown_extensions: withCalls(extensions)
  }
  return {text, value, lineOf: (path) => document.lineOf([...scope, ...path])}
}

/** TOML reads `pymdownx.blocks.tab` as tables inside each other. */
function joinNames(tables: Config, prefix: string): Array<[string, unknown]> {
  return entriesOf(tables).flatMap(([key, value]): Array<[string, unknown]> => {
    const name = prefix + key
    const isPackage =
      isRecord(value) &&
      !findName(allModules.catalogue, name) &&
      (name === 'pymdownx' || holdsOnlyTables(value))
    return isPackage ? joinNames(value, `${name}.`) : [[name, value]]
  })
}

function holdsOnlyTables(table: Config): boolean {
  const values = Object.values(table)
  return values.length > 0 && values.every(isRecord)
}

/** A table of `object` and `kwds` stands for the call of a Python function. */
function withCalls(value: unknown, key?: string): unknown {
  if (Array.isArray(value)) return value.map((item) => withCalls(item))
  if (!isRecord(value)) return value
  const {object = key === 'slugify' && 'pymdownx.slugs.slugify'} = value
  if (typeof object === 'string') return spellCall(object, value)
  return mapOf(entriesOf(value).map(([name, item]) => [name, withCalls(item, name)]))
}
