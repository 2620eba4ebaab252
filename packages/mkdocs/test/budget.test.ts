import {expect, test} from 'vitest'
import {siteWith} from './support/site.js'

test("text that a plugin adds may repeat as much as a page's own", async () => {
  const text = `${'KILN and some more words. '.repeat(2500)}\n\n*[KILN]: ${'a'.repeat(900)}`
  const plugins = [{name: 'fill', markdown: () => text}]
  const site = await siteWith('markdown_extensions: [abbr]', {'index.md': 'a'}, {plugins})
  const {html, messages} = await site.render('index.md')
  expect([html.split('<abbr title').length - 1, messages]).toEqual([2500, []])
})
