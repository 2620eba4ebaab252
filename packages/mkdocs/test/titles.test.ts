// The titles are those that MkDocs 1.6.1 gives. Most need only a page's first lines, and some all of it.
import {expect, test} from 'vitest'
import {siteWith} from './support/site.js'

test.each([
  ['<!-- Kept by hand -->\n# Tides', 'Page'],
  ['Words first.\n\n# Tides', 'Page'],
  ['## Lower\n\n# Tides', 'Page'],
  ['Tides\n=====\n\nText', 'Tides'],
  ['Tides\r\n=====\r\n\r\nText', 'Tides'],
  ['Tides\n-----', 'Page'],
  ['# Tides {#t}', 'Tides'],
  ['# [Tides](t.md)', 'Tides'],
  ['# [Tides][t]\n\n[t]: t.md', 'Tides'],
  ['[Tides]\n===\n\n[tides]: t.md', 'Tides'],
  ['[t]: t.md\n\n# Tides', 'Tides'],
  ['<h1 markdown>*Tides*</h1>', 'Tides'],
  ['!!! note\n\n    # Tides', 'Page']
])('%j has the title %s', async (text, title) => {
  const settings = 'markdown_extensions: [admonition, attr_list, md_in_html]'
  const site = await siteWith(settings, {'page.md': text, 't.md': ''})
  expect(site.page('page.md').title).toBe(title)
})

test('a heading gives the title if a plugin drops what stands before it', async () => {
  const remarkWithoutHtml = () => (tree) => {
    tree.children = tree.children.filter(({type}) => type !== 'html')
  }
  const markdown = (own) => ({...own, extensions: [...own.extensions, remarkWithoutHtml]})
  const site = await siteWith('', {'page.md': '<!-- A -->\n\n# Tides'}, {markdown})
  expect(site.page('page.md').title).toBe('Tides')
})
