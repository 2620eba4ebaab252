import {type MkdocsOptions, mkdocs as mkdocsSite} from '@pymd/astro'
import {describeValue, isRecord} from '@pymd/util'
import {type Starlight, StarlightTheme} from './theme.js'

/** Those of `mkdocs` in `@pymd/astro`, and any of Starlight's, which win over `mkdocs.yml`. */
export type Options<StarlightOptions> = Partial<StarlightOptions> & Omit<MkdocsOptions, 'theme'>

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
  const {config, extensions, extensionConfigs, ...own}: Options<object> = options ?? {}
  return mkdocsSite({
    config,
    extensions,
    extensionConfigs,
    theme: new StarlightTheme(starlight as Starlight, own)
  })
}
