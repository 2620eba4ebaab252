import {hostFrontMatter} from '@pymd/util'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import type {Settings} from './options.js'
import {unquote, yamlValue} from './yaml.js'

/** Gives the value of a header's key, which is in lower case. */
type HeaderValue = (key: string) => string | undefined

/** The settings for one document, with what its header overrides. */
export function withHeader(settings: Settings, header: HeaderValue): Settings {
  return {
    ...settings,
    baseUrl: header('wiki_base_url') ?? settings.baseUrl,
    endUrl: header('wiki_end_url') ?? settings.endUrl,
    htmlClass: header('wiki_html_class') ?? settings.htmlClass
  }
}

/** Values that were read as `Key: value` lines. Between `---` lines, quotes are YAML's. */
export function metaHeader(values: Record<string, string[]> = {}, isFenced = false): HeaderValue {
  return (key) => {
    const value = values[key]?.[0]
    return isFenced && value ? (unquote(value) ?? value) : value
  }
}

/** A document's header, whether `meta`, the host or `remark-frontmatter` has read it. */
export function headerOf(tree: Root, file: VFile): HeaderValue {
  const [first] = tree.children
  const isFenced = first !== undefined && 'fenced' in first && first.fenced === true
  const fromMeta = metaHeader(file.data.pymd?.meta, isFenced)
  const ofHost = Object.entries(hostFrontMatter(file) ?? {})

  return (key) => {
    const [, value] = ofHost.find(([name]) => name.toLowerCase() === key) ?? []
    const item = value === undefined ? undefined : ([value].flat()[0] ?? '')
    const fromHost = item === undefined || typeof item === 'object' ? undefined : String(item)
    const fromYaml = first?.type === 'yaml' ? yamlValue(first.value, key) : undefined
    return fromMeta(key) ?? fromHost ?? fromYaml
  }
}
