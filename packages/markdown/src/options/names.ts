import type {Catalogue} from './modules.js'
import type {Config} from './spelling.js'

/** The extension that `toc`, `markdown.extensions.toc:TocExtension` or `saneLists` means. */
export function findName(catalogue: Catalogue, given: string): string | undefined {
  const [, module = ''] = /^([\w.-]+)(?::\w+Extension)?$/.exec(given.trim()) ?? []
  const short = module.replace(/^markdown\.extensions\.|^mdx_(?=bleach)/, '')
  if (Object.hasOwn(catalogue, short)) return short
  const wanted = bare(short === 'bleach.extension' ? 'bleach' : short)
  return Object.keys(catalogue).find((name) => bare(name) === wanted)
}

/** The extension whose plugin is called `remarkToc` or `remarkBlocksTab`. */
export function findPluginName(catalogue: Catalogue, pluginName: string): string | undefined {
  const wanted = pluginName.toLowerCase()
  return Object.keys(catalogue).find(
    (name) => `remark${bare(name).replace(/^pymdownx|\./g, '')}` === wanted
  )
}

function bare(name: string): string {
  return name.replace(/[_-]/g, '').toLowerCase()
}

/** Read a name with its options, such as `toc(baselevel=2,title="One, two")`. */
export function parseName(
  owner: string,
  catalogue: Catalogue,
  given: string
): {name: string; config: Config} {
  const [, head = given, inside = ''] = /^([^(]*)\((.*)\)\s*$/s.exec(given) ?? []
  const name = findName(catalogue, head)
  if (!name) {
    const known = Object.keys(catalogue).sort().join(', ')
    const advice = known
      ? `the known ones are ${known}`
      : 'this entry takes no names, so import the plugin and list that'
    throw new TypeError(`${owner}: unknown extension ${JSON.stringify(given)}; ${advice}`)
  }

  const config = parseKeywords(inside)
  if (!config) {
    throw new TypeError(
      `${owner}: cannot read the options in ${JSON.stringify(given)}; write ${name}(key=value,key=value)`
    )
  }
  return {name, config}
}

/** Read `a=1,b="x, y"`. */
export function parseKeywords(text: string): Config | undefined {
  const entries: Array<[string, string]> = []
  const argument = /\s*(\w+)\s*=\s*(?:"([^"]*)"\s*|'([^']*)'\s*|([^,]*))(?:,|$)/y
  while (text.slice(argument.lastIndex).trim()) {
    const [, key, doubleQuoted, singleQuoted, plain = ''] = argument.exec(text) ?? []
    if (!key) return undefined
    entries.push([key, doubleQuoted ?? singleQuoted ?? plain.trim()])
  }
  return Object.fromEntries(entries)
}
