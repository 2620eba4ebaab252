import {type MkdocsOptions, mkdocs as mkdocsSite} from '@pymd/astro'
import type {SitePluginSource} from '@pymd/mkdocs'
import {describeValue, isRecord} from '@pymd/util'
import {type Starlight, StarlightTheme} from './theme.js'

type PluginOf<StarlightOptions> = StarlightOptions extends {
  plugins?: Array<infer Plugin> | undefined
}
  ? Plugin
  : never

/** Those of `mkdocs` in `@pymd/astro`, and any of Starlight's, which win over `mkdocs.yml`. */
export type Options<StarlightOptions> = Partial<Omit<StarlightOptions, 'plugins'>> &
  Omit<MkdocsOptions, 'theme' | 'plugins'> & {
    /** Starlight's plugins and site plugins, in any order. */
    plugins?: ReadonlyArray<PluginOf<StarlightOptions> | SitePluginSource> | undefined
    /** Whether pages load the site's `extra_css` (default: `true`). */
    extraCss?: boolean | undefined
    /** Whether pages load the site's `extra_javascript` (default: `true`). */
    extraJavascript?: boolean | undefined
  }

/** Starlight, set up from a `mkdocs.yml`. `starlight` is the default export of its package. */
export function mkdocs<StarlightOptions extends object>(
  starlight: (options: StarlightOptions) => ReturnType<Starlight>,
  options?: NoInfer<Options<StarlightOptions>> | null
): ReturnType<typeof mkdocsSite> {
  if (typeof starlight !== 'function') {
    throw new TypeError(
      `@pymd/starlight: expected the default export of \`@astrojs/starlight\`, as in \`mkdocs(starlight)\`, not ${describeValue(starlight)}`
    )
  }
  if (!isRecord(options ?? {})) {
    throw new TypeError(`@pymd/starlight: options must be an object, not ${describeValue(options)}`)
  }
  const {config, extensions, extensionConfigs, pluginOptions, root, strict, plugins, ...rest} =
    (options ?? {}) as Options<{plugins: object[]}>
  if (!Array.isArray(plugins ?? [])) {
    throw new TypeError(
      `@pymd/starlight: \`plugins\` must be a list, not ${describeValue(plugins)}`
    )
  }
  const isStarlights = (plugin: unknown): boolean => isRecord(plugin) && 'hooks' in plugin
  const own = {...rest, plugins: plugins?.filter(isStarlights) ?? []}
  const theme = new StarlightTheme(starlight as Starlight, own)
  return mkdocsSite({
    ...{config, extensions, extensionConfigs, pluginOptions, root, strict},
    plugins: plugins?.filter((plugin) => !isStarlights(plugin)) as SitePluginSource[] | undefined,
    theme
  })
}
