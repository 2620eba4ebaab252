import type {Config} from '../spelling.js'

/** The extensions that can be listed by name. */
export const extensionNames = Object.freeze([
  'abbr',
  'admonition',
  'attr_list',
  'bleach',
  'codehilite',
  'def_list',
  'extra',
  'fenced_code',
  'footnotes',
  'legacy_attrs',
  'legacy_em',
  'md_in_html',
  'meta',
  'nl2br',
  'sane_lists',
  'smarty',
  'tables',
  'toc',
  'wikilinks'
] as const)

export type Name = (typeof extensionNames)[number]

/** What `extra` stands for. */
export const extraMembers: readonly Name[] = [
  'abbr',
  'attr_list',
  'def_list',
  'fenced_code',
  'footnotes',
  'md_in_html',
  'tables'
]

const byBareName = new Map(extensionNames.map((name) => [bare(name), name]))

/** The extension that `toc`, `markdown.extensions.toc:TocExtension` or `saneLists` means. */
export function findName(given: string): Name | undefined {
  const [, module = ''] = /^([\w.-]+)(?::\w+Extension)?$/.exec(given.trim()) ?? []
  const short = module.replace(/^markdown\.extensions\.|^mdx_(?=bleach)/, '')
  return byBareName.get(bare(short === 'bleach.extension' ? 'bleach' : short))
}

function bare(name: string): string {
  return name.replace(/[_-]/g, '').toLowerCase()
}

/** Read a name with its options, such as `toc(baselevel=2,title="One, two")`. */
export function parseName(owner: string, given: string): {name: Name; config: Config} {
  const [, head = given, inside = ''] = /^([^(]*)\((.*)\)\s*$/s.exec(given) ?? []
  const name = findName(head)
  if (!name) {
    throw new TypeError(
      `${owner}: unknown extension ${JSON.stringify(given)}; the known ones are ${extensionNames.join(', ')}`
    )
  }

  const entries: Array<[string, string]> = []
  const argument = /\s*(\w+)\s*=\s*(?:"([^"]*)"\s*|'([^']*)'\s*|([^,]*))(?:,|$)/y
  while (inside.slice(argument.lastIndex).trim()) {
    const [, key, doubleQuoted, singleQuoted, plain = ''] = argument.exec(inside) ?? []
    if (!key) {
      throw new TypeError(
        `${owner}: cannot read the options in ${JSON.stringify(given)}; write ${name}(key=value,key=value)`
      )
    }
    entries.push([key, doubleQuoted ?? singleQuoted ?? plain.trim()])
  }
  return {name, config: Object.fromEntries(entries)}
}
