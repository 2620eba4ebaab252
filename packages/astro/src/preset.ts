import {isUnifiedProcessor} from '@astrojs/markdown-remark'
import {type PresetOptions, remarkPymd} from '@pymd/markdown'
import {rehypeRestoreCode, remarkRememberCode} from './code-attributes.js'
import {remarkFrontmatterAsMeta} from './frontmatter.js'
import {remarkHeadingText} from './headings.js'
import type {Logger, MarkdownConfig, UnifiedProcessor} from './host.js'
import {remarkNoteIncludes} from './includes.js'
import {effectsOf} from './options.js'
import {rehypePlainImages, rehypeResults} from './results.js'

const ownPlugins = [
  remarkPymd,
  remarkFrontmatterAsMeta,
  remarkHeadingText,
  remarkNoteIncludes,
  remarkRememberCode,
  rehypeRestoreCode,
  rehypeResults,
  rehypePlainImages
]

/** Put our plugins around those of a processor, and get what must change in Astro's settings. */
export function addPreset(
  {options: settings}: UnifiedProcessor,
  preset: PresetOptions,
  logger: Logger
): {syntaxHighlight?: false} {
  const {highlights, sanitizes} = effectsOf(preset)
  settings.remarkPlugins.unshift([remarkPymd, preset], remarkFrontmatterAsMeta)
  settings.remarkPlugins.push(remarkHeadingText)
  settings.rehypePlugins.push([rehypeResults, logger])
  if (sanitizes) settings.rehypePlugins.push(rehypePlainImages)
  // A sanitizer would take Shiki's markup apart.
  if (highlights || sanitizes) return {syntaxHighlight: false}

  settings.remarkPlugins.push(remarkRememberCode)
  settings.rehypePlugins.unshift(rehypeRestoreCode)
  return {}
}

export function hasPreset(processor: MarkdownConfig['processor']): boolean {
  return (
    isUnifiedProcessor(processor) && processor.options.remarkPlugins.flat().includes(remarkPymd)
  )
}

/** Whether `addPreset` adds this plugin, given alone or with its options. */
export function isOwnPlugin(plugin: unknown): boolean {
  const [given] = [plugin].flat()
  // By name, since the bundle of `@pymd/starlight` has its own copies of them.
  return typeof given === 'function' && ownPlugins.some(({name}) => name === given.name)
}
