// The values are those of mkdocs-section-index 0.3.5.
import {expect, test} from 'vitest'
import {navOf, outline, siteOf} from './nav-support.js'

test("a section takes its first page, which gets the section's title", async () => {
  const site = await siteOf('plugins: [section-index]', 'index.md a/b.md a/c.md d/e/index.md', {
    'd/index.md': '# Own'
  })
  expect(outline(site.nav)).toBe('Home=, A=a/b/[C=a/c/], D=d/[E=d/e/[]]')
  expect(site.page('d/index.md')).toMatchObject({title: 'D', previous: {url: 'a/c/'}})
})

test('a page with a title in `nav`, and the home page, keep their entries', async () => {
  const nav = '[{S: [index.md]}, {T: [{X: a.md}]}, {U: [a.md]}]'
  expect(await navOf(`plugins: [section-index]\nnav: ${nav}`, 'index.md a.md')).toBe(
    'S[Index=], T[X=a/], U[X=a/]'
  )
})
