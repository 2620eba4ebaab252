import type {Pluggable} from 'unified'
import {hasPlugin} from '../../feature/plugins.js'
import type {Feature} from '../../feature/types.js'
import {withSiteUrls} from './collector.js'

interface DoneContext {
  config: {markdown: {processor?: {options?: {rehypePlugins?: Pluggable[]}}}}
}

const name = '@pymd/starlight/links-validator'

/** `starlight-links-validator` guesses a page's URL from its path in `src/content/docs`. */
export const linksValidator: Feature = {
  name: 'links-validator',
  setup({site, own}) {
    if (!hasPlugin(own, 'starlight-links-validator')) return undefined
    // MDX in `docs_dir` needs it too, so it changes in the processor that all pages start from.
    const adapt = ({config}: DoneContext): void => {
      const plugins = config.markdown.processor?.options?.rehypePlugins ?? []
      for (const [index, plugin] of plugins.entries()) plugins[index] = withSiteUrls(plugin, site)
    }
    const setUp = ({addIntegration}: {addIntegration(integration: object): void}): void =>
      addIntegration({name, hooks: {'astro:config:done': adapt}})
    return {starlight: {plugins: [{name, hooks: {'config:setup': setUp}}]}}
  }
}
