import remarkDialect from '@pymd/remark-dialect'
import {extensions} from '../../scripts/catalogue.mjs'

export {remarkDialect}

const published = extensions.filter(({plugin, from}) => plugin && from)
const pluginsOf = (entries) =>
  // Guessing a language is slow, and these tests do not look at colours.
  entries.map(({plugin, schema}) => (schema.guessLang ? plugin({guessLang: false}) : plugin))

export const corePlugins = pluginsOf(
  published.filter(({name}) => /^(?:meta|toc|footnotes|wikilinks|sane_lists)$/.test(name))
)

/** It takes the place of `sane_lists`, and nests by another width than all the others. */
const otherLists = 'mdx_truly_sane_lists'

/** The plugins for Python-Markdown's own extensions, and those of others than PyMdown. */
export const extensionPlugins = pluginsOf(
  published.filter(({name}) => !name.includes('.') && name !== otherLists)
)

export const trulySanePlugins = pluginsOf(
  published.filter(({name}) => !name.includes('.') && name !== 'sane_lists')
)

export const pymdownxPlugins = pluginsOf(published.filter(({name}) => name.includes('.')))

export const allPlugins = [remarkDialect, ...extensionPlugins]
