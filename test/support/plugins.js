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

/** The plugins for Python-Markdown's own extensions. */
export const extensionPlugins = pluginsOf(published.filter(({name}) => !name.includes('.')))

export const pymdownxPlugins = pluginsOf(published.filter(({name}) => name.includes('.')))

export const allPlugins = [remarkDialect, ...extensionPlugins]
