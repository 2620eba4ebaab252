import {resolve} from 'node:path'
import {expect, test} from 'vitest'
import {withSiteUrls} from '../src/features/links-validator/collector.js'

const docsDir = resolve('/nowhere/docs')
const at = (line) => ({start: {line, column: 1}})

test.each([
  ['', '//'],
  ['index.html', '//'],
  ['a%20B/', 'a B/'],
  ['guide/index.html', 'guide/'],
  ['reindex.html', 'reindex']
])('the validator knows a generated page at "%s" as "%s"', (url, slug) => {
  const calls = []
  const rehypeStarlightLinksValidator = () => (tree, file) => calls.push({tree, file})
  const page = {
    path: 'a.md',
    sourcePath: resolve(docsDir, 'a.md'),
    url,
    text: 'a: 1\n\nb',
    body: 'b'
  }
  const site = {configPath: 'mkdocs.yml', docsDir, pages: [page]}
  const tree = {children: [{position: at(3)}, {position: {}}]}
  withSiteUrls([rehypeStarlightLinksValidator, {}], site)()(tree, {history: [page.sourcePath]})
  expect(calls).toEqual([
    {
      tree: {children: [{position: at(1)}, {}]},
      file: {history: ['mkdocs.yml'], data: {astro: {frontmatter: {slug}}}}
    }
  ])
})
