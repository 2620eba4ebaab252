import {isRecord} from '@pymd/util'
import {warn} from '../../config/links.js'
import {pluginOptions, themeOf} from '../../config/settings.js'
import type {Feature, HeadTag} from '../../feature/types.js'

/** `theme.font`. As in Material, the reader's browser gets the fonts from Google. */
export const fonts: Feature = {
  name: 'fonts',
  setup(context) {
    const {font} = themeOf(context.site)
    const named = ['text', 'code'].flatMap((use) => {
      const name = isRecord(font) && font[use]
      return typeof name === 'string' ? {use, name: name.replace(/[^\p{L}\p{N} ._-]/gu, '')} : []
    })
    if (named.length === 0) return undefined

    const variables = named.map(({use, name}) => `--md-${use}-font:"${name}"`)
    const head: HeadTag[] = [{tag: 'style', content: `:where(:root){${variables.join(';')}}`}]
    if (['privacy', 'material/privacy'].some((name) => pluginOptions(context.site, name))) {
      warn(
        context,
        'Under the `privacy` plugin, `theme.font` is not loaded from Google; add `@font-face` rules to `extra_css`'
      )
    } else {
      // This form of the URL allows for weights that a font lacks.
      const family = named.map(({name}) => `${name}:400,400i,600,700,700i`).join('|')
      const href = `https://fonts.googleapis.com/css?${new URLSearchParams({family, display: 'swap'})}`
      head.push({tag: 'link', attrs: {rel: 'stylesheet', href}})
    }
    return {pages: 'all', head}
  }
}
