import {evaluate} from '@mdx-js/mdx'
import {load} from 'js-yaml'
import {expect, test} from 'vitest'
import {toHtml} from '../../../test/support/pipeline.js'
import remarkToc from '../../toc/dist/index.js'
import remarkMeta, {splitHeader} from '../src/index.js'
import remarkPymdExport from '../src/mdx.js'

const options = {parseYaml: load, lists: ['tags']}

test.each([
  [
    'Title: T\r\nTags: a, b\r\n    c\r\n\r\nbody',
    {title: 'T', tags: ['a', 'b', 'c']},
    '\n\n\n\nbody'
  ],
  [
    '\uFEFF---\nTitle: "T"\npubDay: 1\ntags: a\n...\nb',
    {title: 'T', pubDay: 1, tags: ['a']},
    '\n\n\n\n\nb'
  ],
  ['---\nTitle: Tides: a primer\n---\nb', {title: 'Tides: a primer'}, '\n\n\nb'],
  ['---\n---\nNote: b', {}, '\n\nNote: b'],
  ['---\nA heading\n---\nb', {}, '---\nA heading\n---\nb'],
  ['# No header', {}, '# No header']
])('`splitHeader` reads %j', (text, data, content) => {
  expect(splitHeader(text, options)).toEqual({data, content})
})

test('`splitHeader` passes on an error in what is no header', () => {
  expect(() => splitHeader('---\na: [\n- b\n---\n', options)).toThrow(/flow collection/)
})

test('the content of `splitHeader` keeps its first paragraph under the plugin', () => {
  const {content} = splitHeader('---\ntitle: T\n---\nNote: keep me\n\nbody', options)
  expect(toHtml(content, [remarkMeta])).toBe('<p>Note: keep me</p>\n<p>body</p>')
})

test.each(['md', 'mdx'])('a page of format %s exports its results', async (format) => {
  const runtime = {Fragment: 'div', jsx() {}, jsxs() {}}
  const include = () => (_, file) => {
    file.data.pymd = {includes: ['/home/a.md']}
  }
  const remarkPlugins = [include, [remarkPymdExport, {name: 'page'}], remarkMeta, remarkToc]
  const {page} = await evaluate('__proto__: a\n\n# Café', {...runtime, format, remarkPlugins})
  expect(Object.entries(page.meta)).toEqual([['__proto__', ['a']]])
  expect(page.tocTokens).toMatchObject([{id: 'cafe', text: 'Café'}])
  expect(page.includes).toBeUndefined()
})

test('a header is read if the host has its values and has left it in', () => {
  const data = {frontmatter: {title: 'T', tags: ['a', 'b'], note: 'other'}}
  expect(toHtml({value: 'Tags: a\n    b\nTitle: T\n\nbody', data}, [remarkMeta])).toBe(
    '<p>body</p>'
  )
  expect(toHtml({value: 'Note: keep me', data}, [remarkMeta])).toBe('<p>Note: keep me</p>')
})
