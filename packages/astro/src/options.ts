/// <reference types="node" />
import {basename, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {
  type ExtensionConfigs,
  type MkdocsConfig,
  type PresetOptions,
  readMkdocsConfig,
  remarkPymd
} from '@pymd/markdown'
import {type Check, checkOptions, describeValue, is, isRecord, isSanitized} from '@pymd/util'
import {unified} from 'unified'
import type {SetupContext} from './host.js'

export type Options = PresetOptions & {
  /** A `mkdocs.yml` to take the extensions from, relative to the project's root. */
  mkdocs?: string | {href: string} | undefined
}

export const list: Check = {accepts: 'a list', test: Array.isArray}
export const url: Check = {accepts: 'a URL', test: (value) => value instanceof URL}

/** The options for the preset: those of the MkDocs site, if any, with the given ones on top. */
export function resolveOptions(options: Readonly<Options>, context: SetupContext): PresetOptions {
  if (!isRecord(options as unknown)) {
    throw new TypeError(`@pymd/astro: options must be an object, not ${describeValue(options)}`)
  }
  const {mkdocs, ...own} = options
  checkOptions('@pymd/astro', {mkdocs: is.either(is.string, url)}, {mkdocs})
  if (mkdocs === undefined) return own

  const path =
    typeof mkdocs === 'string'
      ? resolve(fileURLToPath(context.config.root.href), mkdocs)
      : fileURLToPath(mkdocs.href)
  const {options: site, warnings} = readMkdocsConfig(path)
  context.addWatchFile(path)
  for (const warning of warnings) context.logger.warn(`${basename(path)}: ${warning}`)
  return mergeOptions(site, own)
}

/** A MkDocs site's options, with further extensions and settings on top. */
export function mergeOptions(site: MkdocsConfig['options'], own: PresetOptions): PresetOptions {
  const {extensions, extensionConfigs, extension_configs, frontMatter, front_matter, ...rest} = own
  checkOptions('@pymd/astro', {extensions: list}, {extensions})
  return {
    ...(site.secondHeader && {secondHeader: true}),
    ...rest,
    extensions: [...site.extensions, ...(extensions ?? [])],
    extensionConfigs: [site.extensionConfigs, extensionConfigs, extension_configs].flatMap(toPairs),
    frontMatter: frontMatter ?? front_matter ?? site.frontMatter
  }
}

function toPairs(
  configs: ExtensionConfigs | undefined
): Extract<ExtensionConfigs, readonly unknown[]> {
  return configs instanceof Map || Array.isArray(configs)
    ? [...configs]
    : Object.entries(configs ?? {})
}

export interface Effects {
  highlights: boolean
  sanitizes: boolean
}

/** Check the options, and see what they do. Only the preset knows all of their spellings. */
export function effectsOf(options: PresetOptions): Effects {
  const probe = unified()
  probe.use(remarkPymd, options).freeze()
  const steps = probe.data('pymdSteps')?.map(({name}) => name) ?? []
  const {pymdHighlight} = probe.data() as {pymdHighlight?: {useHost: boolean}}
  const highlights =
    steps.includes('codehilite') ||
    (pymdHighlight ? !pymdHighlight.useHost : steps.includes('superfences'))
  return {highlights, sanitizes: isSanitized(probe)}
}
