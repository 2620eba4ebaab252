/// <reference types="node" />
import {fileURLToPath} from 'node:url'
import {isRemarkDirective, withoutTextDirectives} from './directives.js'
import {externalPlugin} from './external.js'
import type {Integration, UnifiedProcessor} from './host.js'
import {readIncludes, remarkNoteIncludes} from './includes.js'
import {type Options, resolveOptions} from './options.js'
import {addPreset, hasPreset} from './preset.js'
import {checkAstroVersion, indexOf, readyProcessor, replayedProcessor} from './processor.js'

const name = '@pymd/astro'

/** Render Astro's Markdown as Python-Markdown does. */
export function pymd(options?: Readonly<Options> | null): Integration {
  return {
    name,
    hooks: {
      'astro:config:setup'(context) {
        checkAstroVersion(context)
        const {config, logger, updateConfig} = context
        const preset = resolveOptions(options ?? {}, context)
        const ready = readyProcessor(context)
        return ready ? install(ready) : replayedProcessor(context, name).then(install)

        function install(processor: UnifiedProcessor): void {
          if (hasPreset(processor)) {
            throw new Error('@pymd/astro: `remarkPymd` is set up twice; keep one `pymd()` only')
          }
          // Both are on by default, and would change the text before our plugins see it.
          processor.options.gfm ??= config.markdown.gfm ?? false
          processor.options.smartypants ??= config.markdown.smartypants ?? false
          const markdown = {processor, ...addPreset(processor, preset, logger)}
          const cache = config.cacheDir?.href
          const includes =
            cache && readIncludes(fileURLToPath(new URL('pymd-includes.json', cache)))
          if (includes) processor.options.remarkPlugins.push([remarkNoteIncludes, includes])
          for (const file of includes ? includes.files : []) context.addWatchFile(file)
          const update = {markdown, vite: {plugins: [externalPlugin]}}
          updateConfig(update)
        }
      },

      'astro:config:done'({config: {integrations = [], markdown}}) {
        if (!hasPreset(markdown.processor)) {
          throw new Error(
            '@pymd/astro: another integration replaced `markdown.processor`; list `pymd()` after it'
          )
        }
        if (indexOf(integrations, '@astrojs/starlight') === -1) return
        // Starlight's is the last. One that the user has added stays whole.
        const {remarkPlugins} = (markdown.processor as UnifiedProcessor).options
        const index = remarkPlugins.findLastIndex(isRemarkDirective)
        const plugin = remarkPlugins[index]
        if (isRemarkDirective(plugin)) remarkPlugins[index] = withoutTextDirectives(plugin)
      }
    }
  }
}
