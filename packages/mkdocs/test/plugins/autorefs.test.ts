import {expect, test} from 'vitest'
import {siteWith, urlsIn} from '../support/site.js'
import {apiSite, reasonsOf} from './mkdocstrings-site.js'

const extensions = 'markdown_extensions: [attr_list]\n'
const target = '# Target\n\n[](){#other}\n## Some Head\n\n[](){#spot}\nWords.'

async function render(text, plugin = 'autorefs') {
  const site = await siteWith(`${extensions}plugins: [${plugin}]`, {'a.md': text, 'b.md': target})
  return site.render('a.md')
}

test.each([
  ['[text][some-head]', '../b/#some-head'],
  ['[Some Head][]', '../b/#some-head'],
  ['[`some-head`][]', '../b/#some-head'],
  ['[text] [other]', '../b/#some-head'],
  ['[text][spot]', '../b/#spot'],
  ['<autoref identifier="target">text</autoref>', '../b/#target'],
  ['[text][target]\n\n[target]: https://example.com', 'https://example.com']
])('%j leads to %s', async (text, url) => {
  const page = await render(text)
  expect(urlsIn(page.html)).toEqual([url])
  expect(page.messages).toEqual([])
})

test('a link has its classes and the title of its target', async () => {
  const link =
    '<a class="autorefs autorefs-internal own" href="../b/#some-head" title="Some Head"><em>a</em></a>'
  expect((await render('[*a*][some-head]{.own}')).html).toBe(`<p>${link}</p>`)
  expect((await render('[a][some-head]', 'autorefs: {link_titles: false}')).html).not.toContain(
    'title'
  )
})

test('a reference without a target stays text, and is a warning at its line', async () => {
  const page = await render('Text\n\n[a][<b>] [`constructor`][] `[a][b]` ![a][b]')
  expect(page.html).toContain(
    '<p>[a][&lt;b&gt;] [<code>constructor</code>][] <code>[a][b]</code> ![a][b]</p>'
  )
  expect(page.messages).toMatchObject([
    {line: 3, column: 1, reason: 'The reference to `<b>` has no target'},
    {line: 3, column: 10, reason: 'The reference to `constructor` has no target'}
  ])
})

test.each([
  ['autorefs', '../../a/#same'],
  ['autorefs: {resolve_closest: true}', '../near/#same']
])('of equal headings, %s takes %s', async (plugin, url) => {
  const docs = {'a.md': '## Same', 'z/from.md': '[x][same]', 'z/near.md': '## Same'}
  const site = await siteWith(`plugins: [${plugin}]`, docs)
  expect(urlsIn((await site.render('z/from.md')).html)).toEqual([url])
})

test('mkdocstrings alone has entries as targets, under each of their paths, but no headings', async () => {
  const text =
    '[a][pantry.Shelf.take] [b][pantry.shelf.Shelf.take] [c][pantry.restock--order] [d][target]'
  const site = await apiSite({'a.md': text, 'b.md': '# Target\n\n::: pantry'})
  const page = await site.render('a.md')
  expect(urlsIn(page.html)).toEqual([
    '../b/#pantry.Shelf.take',
    '../b/#pantry.Shelf.take',
    '../b/#pantry.restock--order'
  ])
  expect(page.messages).toMatchObject([{note: expect.stringContaining('add `autorefs`')}])
})

test("a docstring's references can be relative or scoped, and a warning names the docstring", async () => {
  const page = async (options) => {
    const site = await apiSite({'a.md': `::: pantry.tools\n    options: ${options}`})
    return site.render('a.md')
  }
  const {html} = await page('{relative_crossrefs: true, scoped_crossrefs: true}')
  expect(urlsIn(/<p>Set it to zero, .*/.exec(html)[0])).toEqual([
    './#pantry.tools.Scale',
    './#pantry.tools.pour'
  ])
  expect(reasonsOf(await page('{}'))).toContain(
    'The reference to `pour` in the docstring of `pantry.tools.Scale.tare` has no target'
  )
})
