import type {Token} from '@pymd/highlighter'
import type {Site} from '@pymd/mkdocs'
import {element} from '@pymd/util'
import type {Element} from 'hast'

type Options = Site['options']

/** Settings that replace the site's, by extension. Mostly, Starlight does the job itself. */
const overrides: Options['extensionConfigs'] = {
  codehilite: {
    guess_lang: false,
    lang_prefix: 'language-',
    pygments_formatter: toPlainBlock,
    use_pygments: true
  },
  fenced_code: {lang_prefix: 'language-'},
  'pymdownx.arithmatex': {tex_inline_wrap: ['\\(', '\\)'], tex_block_wrap: ['\\[', '\\]']},
  'pymdownx.highlight': {use_host: true},
  // Like a dead image, a missing snippet is a warning, and does not cost the whole site.
  'pymdownx.snippets': {check_paths: false},
  toc: {anchorlink: false, permalink: false}
}

export function markdownOptions(options: Options): Options {
  // SuperFences takes its settings from Highlight, whether a site lists that or not.
  const extensions = [...new Set([...options.extensions, 'pymdownx.highlight'])]
  const extensionConfigs = {...options.extensionConfigs}
  for (const name of extensions.filter((one) => one in overrides)) {
    extensionConfigs[name] = {...extensionConfigs[name], ...overrides[name]}
  }
  return {...options, extensions, extensionConfigs}
}

interface BlockSettings {
  filename?: string
  hlLines?: number[]
  langStr: string
  linenostart?: number
  linenums?: unknown
}

/** A block of CodeHilite's, with all that it says about itself, for Expressive Code. */
function toPlainBlock(lines: Token[][], settings: BlockSettings): Element {
  const {filename, hlLines = [], langStr, linenostart = 1, linenums} = settings
  const options = [
    filename && `title="${filename.replace(/["\\]/g, '\\$&')}"`,
    hlLines.length > 0 && `{${hlLines}}`,
    linenums && `showLineNumbers startLineNumber=${linenostart}`
  ]
  const text = lines.map((tokens) => tokens.map(({value}) => value).join('')).join('\n')
  const properties = {className: [langStr], metastring: options.filter(Boolean).join(' ')}
  return element('pre', {}, [element('code', properties, [text])])
}
