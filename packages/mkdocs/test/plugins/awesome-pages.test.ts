// The values are those of mkdocs-awesome-pages-plugin 2.10.1.
import {expect, test} from 'vitest'
import {navOf, outline, siteOf, warningsOf} from './nav-support.js'

const plugin = 'plugins: [awesome-pages]'

test.each([
  ['nav: [v9.md, ..., T: b.md]', 'V9=v9/, V10=v10/, A[X=a/x/], T=b/'],
  [
    'nav: [a, G: ["... | v*"], L: https://example.com]',
    'A[X=a/x/], G[V10=v10/, V9=v9/], L=https://example.com'
  ],
  ['nav: [..., "... | regex=^[ab]"]', 'V10=v10/, V9=v9/, B=b/, A[X=a/x/]'],
  ['arrange: [a]', 'A[X=a/x/], B=b/, V10=v10/, V9=v9/'],
  ['order: desc', 'V9=v9/, V10=v10/, B=b/, A[X=a/x/]'],
  ['sort_type: natural', 'A[X=a/x/], B=b/, V9=v9/, V10=v10/']
])('.pages with %j', async (text, nav) => {
  expect(await navOf(plugin, 'b.md v9.md v10.md a/x.md', {'.pages': text})).toBe(nav)
})

test('sorts by title, in any case', async () => {
  const files = {'a.md': '# z', 'b.md': '---\ntitle: a\n---\n', 'c/.pages': 'title: M'}
  const settings = 'plugins: [{awesome-pages: {order_by: title, ignore_case: true}}]'
  expect(await navOf(settings, 'c/x.md', files)).toBe('a=b/, M[X=c/x/], z=a/')
})

test('hides and collapses folders, whose pages stay', async () => {
  const site = await siteOf(
    'plugins: [{awesome-pages: {filename: .n, collapse_single_pages: true}}]',
    'a/b/c.md d/e.md f/g.md',
    {'d/.n': 'hide: true', 'f/.n': 'collapse: false'}
  )
  expect([outline(site.nav), site.pages.length]).toEqual(['C=a/b/c/, F[G=f/g/]', 3])
})

test('fills the `...` of `nav`', async () => {
  const nav = '[{S: [a/x.md]}, "...", {R: ["... | flat | **/z.md"]}]'
  const site = await siteOf(`${plugin}\nnav: ${nav}`, 'a/x.md a/y.md a/z.md z.md', {
    'a/.pages': 'title: Own'
  })
  expect(outline(site.nav)).toBe('S[X=a/x/], Own[Y=a/y/], R[Z=z/, Z=a/z/]')
  expect([site.settings.nav.length, warningsOf(site)]).toEqual([3, []])
})

test('reports a bad file or entry, and builds the rest', async () => {
  const site = await siteOf(plugin, 'a/x.md b/x.md c/x.md d/x.md', {
    'a/.pages': 'title: A\nnav: [x.md',
    'b/.pages': 'order: up',
    'c/.pages': 'nav:\n  - x.md\n  - gone.md',
    'd/.pages': 'nav: &a [G: *a]'
  })
  expect(outline(site.nav)).toBe('A[X=a/x/], B[X=b/x/], C[X=c/x/], D[X=d/x/]')
  expect(warningsOf(site)).toEqual([
    expect.stringMatching(/^a\/\.pages:2 The file is left out: unexpected end/),
    'b/.pages:1 The file is left out: `order` must be `asc` or `desc`, not "up"',
    'd/.pages:1 The file is left out: `nav` holds itself through an alias',
    'c/.pages:3 `gone.md` is not among the pages and folders of this folder'
  ])
})
