// The options with which MkDocs converts a site's pages.
import {allModules} from '../api/all-modules.js'
import {entryOf} from '../options/modules.js'
import {findName} from '../options/names.js'
import type {Config} from '../options/spelling.js'
import type {SettingPath} from './document.js'
import {extensionsPath, type Listed, listExtensions} from './extensions.js'
import {fitOptions} from './fit-options.js'

/** Plain JSON that `Markdown` and `remarkPymd` take. */
export interface MkdocsOptions {
  extensions: string[]
  extensionConfigs: Record<string, Record<string, unknown>>
  frontMatter: 'mkdocs'
  secondHeader?: true
  /** @deprecated No longer set, as SuperFences reads the fences that needed it. */
  dialect?: {code: false}
}

/** A warning of an extension or an option that is left out. */
export interface LeftOut {
  reason: string
  ruleId: string
  path: SettingPath
  /** The name of an extension that is left out whole, as the file spells it. */
  extension?: string
}

export function toOptions(
  settings: Config,
  cwd?: string
): {options: MkdocsOptions; warnings: LeftOut[]} {
  // An extension that is listed again keeps its last options, unless it is spelled another way.
  const bySpelling = new Map<string, Listed>()
  for (const listed of [
    ...listExtensions(['toc', 'tables', 'fenced_code'], extensionsPath),
    ...listExtensions(settings.markdown_extensions, extensionsPath)
  ]) {
    if (!bySpelling.has(listed.name) || Object.keys(listed.config).length > 0)
      bySpelling.set(listed.name, listed)
  }

  const configs = new Map<string, Config>()
  const warnings: LeftOut[] = []
  for (const {name: given, config, path} of bySpelling.values()) {
    const name = findName(allModules.catalogue, given)
    if (!name) {
      const reason = leftOutWarning(given)
      warnings.push({reason, ruleId: 'unsupported-extension', path, extension: given})
      continue
    }
    const known = fitOptions(name, config, (option, reason, ruleId) =>
      warnings.push({reason, ruleId, path: [...path, option]})
    )
    configs.set(
      name,
      cwd && entryOf(allModules.catalogue, name).schema?.cwd ? {cwd, ...known} : known
    )
  }

  // In Python, a later extension for lists takes the markers from an earlier one.
  const names = [...configs.keys()]
  const later = names.slice(names.indexOf('mdx_truly_sane_lists'))
  if (later.includes('sane_lists') || later.includes('pymdownx.fancylists')) {
    Object.assign(configs.get('mdx_truly_sane_lists') ?? {}, {markers: false})
  }
  const afterFancy = names.slice(names.indexOf('pymdownx.fancylists'))
  if (afterFancy.includes('sane_lists') || afterFancy.includes('mdx_truly_sane_lists')) {
    configs.delete('pymdownx.fancylists')
  }

  const extensionConfigs = Object.fromEntries(
    [...configs].filter(([, config]) => Object.keys(config).length > 0)
  )
  const headers = {
    frontMatter: 'mkdocs',
    ...(configs.has('meta') && {secondHeader: true as const})
  } as const
  return {
    options: {extensions: [...configs.keys()], extensionConfigs, ...headers},
    warnings
  }
}

const alternatives = new Map([
  ['pymdownx.b64', 'let your bundler inline images'],
  ['pymdownx.pathconverter', 'use `base` or `route` of `@pymd/mkdocs` to rewrite links'],
  ['pymdownx.striphtml', 'use `bleach` to remove comments and attributes']
])

function leftOutWarning(name: string): string {
  const alternative = alternatives.get(name)
  return `Extension \`${name}\` is not supported, and is left out${alternative ? `; ${alternative}` : ''}`
}
