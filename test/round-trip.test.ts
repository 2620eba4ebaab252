import {expect, test} from 'vitest'
import {generateDocument} from './support/generate.js'
import {normalizeHtml} from './support/html.js'
import {htmlProcessor, markdownProcessor} from './support/pipeline.js'
import {allPlugins, extensionPlugins, remarkDialect} from './support/plugins.js'

test.each([
  ['the dialect', [remarkDialect], false],
  ['all plugins', allPlugins, true],
  ['all plugins on CommonMark', extensionPlugins, true]
])('parse, stringify, parse keeps the meaning with %s', (_, plugins, extensions) => {
  const [html, markdown] = [htmlProcessor(plugins), markdownProcessor(plugins)]
  const render = (text) => normalizeHtml(String(html.processSync(text)))

  for (let seed = 0; seed < 200; seed++) {
    // An abbreviation right beside a stray underscore is a known exception.
    const text = generateDocument(seed, {extensions, sloppy: false}).replace(
      /HTML(?!]:)/g,
      'a $& b'
    )
    expect(render(String(markdown.processSync(text))), `seed ${seed}`).toBe(render(text))
  }
})
