import {isUnifiedProcessor, unified} from '@astrojs/markdown-remark'
import {remarkPymd} from '@pymd/markdown'
import {rehypeRestoreCode, remarkRememberCode} from './code-attributes.js'
import {remarkFrontmatterAsMeta} from './frontmatter.js'
import {remarkHeadingText} from './headings.js'
import type {Integration, MarkdownConfig, UnifiedProcessor} from './host.js'
import {effectsOf, type Options, resolveOptions} from './options.js'
import {rehypePlainImages, rehypeResults} from './results.js'

/** Render Astro's Markdown as Python-Markdown does. */
export function pymd(options?: Readonly<Options> | null): Integration {
  return {
    name: '@pymd/astro',
    hooks: {
      'astro:config:setup'(context) {
        const {config, logger, updateConfig} = context
        const preset = resolveOptions(options ?? {}, context)
        const {highlights, sanitizes} = effectsOf(preset)
        const processor = toUnified(config.markdown.processor)
        const settings = processor.options
        if (hasPreset(processor)) {
          throw new Error('@pymd/astro: `remarkPymd` is set up twice; keep one `pymd()` only')
        }

        // Both are on by default, and would change the text before our plugins see it.
        settings.gfm ??= config.markdown.gfm ?? false
        settings.smartypants ??= config.markdown.smartypants ?? false
        settings.remarkPlugins.unshift([remarkPymd, preset], remarkFrontmatterAsMeta)
        settings.remarkPlugins.push(remarkHeadingText)
        settings.rehypePlugins.push([rehypeResults, logger])

        // A sanitizer would take Shiki's markup apart.
        const keepsHighlighter = !highlights && !sanitizes
        if (keepsHighlighter) {
          settings.remarkPlugins.push(remarkRememberCode)
          settings.rehypePlugins.unshift(rehypeRestoreCode)
        }
        if (sanitizes) settings.rehypePlugins.push(rehypePlainImages)
        updateConfig({
          markdown: keepsHighlighter ? {processor} : {processor, syntaxHighlight: false}
        })
      },

      'astro:config:done'({config}) {
        if (hasPreset(config.markdown.processor)) return
        throw new Error(
          '@pymd/astro: another integration replaced `markdown.processor`; list `pymd()` after it'
        )
      }
    }
  }
}

/** The user's unified processor, or a new one in place of Astro's default. */
function toUnified(processor: MarkdownConfig['processor']): UnifiedProcessor {
  if (isUnifiedProcessor(processor)) return processor
  const isConfigured = Object.values(processor.options).some(
    (value) => Object.keys(value ?? {}).length > 0
  )
  if (processor.name === 'satteri' && !isConfigured) return unified()
  throw new Error(
    `@pymd/astro: \`markdown.processor\` is \`${processor.name}\`, which runs no remark plugins, and replacing it would lose its settings; remove it, or use \`unified({…})\` from \`@astrojs/markdown-remark\``
  )
}

function hasPreset(processor: MarkdownConfig['processor']): boolean {
  return (
    isUnifiedProcessor(processor) && processor.options.remarkPlugins.flat().includes(remarkPymd)
  )
}
