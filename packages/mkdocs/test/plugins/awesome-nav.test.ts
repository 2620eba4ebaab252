// The values are those of mkdocs-awesome-nav 3.3.0.
import {expect, test} from 'vitest'
import {navOf, outline, siteOf, warningsOf} from './nav-support.js'

const plugin = 'plugins: [awesome-nav]'

test.each([
  ['', 'Home=, V9=v9/, V10=v10/, A b[X=a-b/x/]'],
  ['nav: ["*", T: v9.md]', 'Home=, V10=v10/, A b[X=a-b/x/], T=v9/'],
  ['nav: [T: a-b, G: ["@(v9|v8).md", L: ../]]', 'T[X=a-b/x/], G[V9=v9/, L=../]'],
  ['nav: ["*/", "**/x.md"]', 'X=a-b/x/'],
  ['nav: [{glob: v*, sort: {direction: desc}}]', 'V10=v10/, V9=v9/'],
  ['nav: [v10.md]\nappend_unmatched: true\nignore: [v*, a-b/]', 'V10=v10/, Home='],
  ['sort: {type: alphabetical, sections: first}', 'Home=, A b[X=a-b/x/], V10=v10/, V9=v9/'],
  ['preserve_directory_names: true\nignore: /*.md', 'a-b[X=a-b/x/]'],
  ['flatten_single_child_sections: true', 'Home=, X=a-b/x/, V9=v9/, V10=v10/']
])('.nav.yml with %j', async (text, nav) => {
  expect(await navOf(plugin, 'index.md v9.md v10.md a-b/x.md', {'.nav.yml': text})).toBe(nav)
})

test('folders have titles, inherit settings, and can hide', async () => {
  const files = {
    '.nav.yml': 'use_index_title: true\nignore: x.md\nsort: {by: title}',
    'a/index.md': '---\ntitle: Z\n---\n',
    'b/.nav.yml': 'title: Own\nignore: [$inherit, y.md]',
    'c/.nav.yml': 'hide: true'
  }
  expect(await navOf(plugin, 'b/x.md b/y.md b/z.md c/z.md', files)).toBe('Own[Z=b/z/], Z[Z=a/]')
})

test('a path with a title may also start at `docs_dir`', async () => {
  expect(await navOf(plugin, 'a/x.md', {'a/.nav.yml': 'nav: [T: a/x.md]'})).toBe('A[T=a/x/]')
})

test('replaces `nav`, and keeps to `not_in_nav`', async () => {
  expect(await navOf(`${plugin}\nnav: [a.md]\nnot_in_nav: a.md`, 'a.md b.md')).toBe('B=b/')
})

test('takes the names of folders as text', async () => {
  expect(await navOf(plugin, '[a]/x.md b(1)/x.md __proto__/x.md {c,d}/x.md')).toMatch(
    /^(?:[^=]+\[X=[^=]+\/x\/\]){4}$/
  )
})

test('reports a bad file or entry, and builds the rest', async () => {
  const site = await siteOf(plugin, 'a/x.md b/x.md', {
    'a/.nav.yml': 'title: T\nsort: {by: size}',
    'b/.nav.yml': 'nav:\n  - x.md\n  - y*.md\n  - {glob: z*, ignore_no_matches: true}\n  - .'
  })
  expect(outline(site.nav)).toBe('A[X=a/x/], B[X=b/x/]')
  expect(warningsOf(site)).toEqual([
    'a/.nav.yml:2 The file is left out: `by` must be `path` or `filename` or `title`, not "size"',
    "b/.nav.yml:3 The navigation names `y*.md`, which is not among the site's files"
  ])
})
