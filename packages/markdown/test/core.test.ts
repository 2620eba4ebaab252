import remarkAdmonition from '@pymd/remark-admonition'
import remarkFootnotes from '@pymd/remark-footnotes'
import remarkToc from '@pymd/remark-toc'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import {expect, test} from 'vitest'
import {generateDocument} from '../../../test/support/generate.js'
import {toHtml} from '../../../test/support/pipeline.js'
import remarkPymd, {Markdown, markdown} from '../src/core.js'
import extra from '../src/extra.js'
import * as library from '../src/library.js'

const plugins = [extra, remarkAdmonition, [remarkToc, {permalink: true}]]
const names = ['extra', 'admonition', 'toc(permalink=true)']

test('plugins give the pages that their names give in the main entry', () => {
  const [core, full] = [
    new Markdown({extensions: plugins}),
    new library.Markdown({extensions: names})
  ]
  for (let seed = 0; seed < 30; seed++) {
    const text = generateDocument(seed, {extensions: true})
    expect([core.convert(text), core.toc]).toEqual([full.convert(text), full.toc])
    expect(toHtml(text, [[remarkPymd, {extensions: plugins}]])).toBe(
      toHtml(text, [[library.remarkPymd, {extensions: names}]])
    )
  }
})

test('a member of `extra` takes options', () => {
  const extensions = [extra, [remarkFootnotes, {separator: '-'}]]
  expect(markdown('a[^b]\n\n[^b]: c', {extensions})).toContain('<li id="fn-b">')
})

test("other people's syntax works with `remark-parse`", () => {
  const extensions = [remarkParse, extra, remarkMath]
  expect(markdown('#A $b$', {extensions})).toMatch(/^<h1>A <code class="language-math/)
  expect(() => markdown('aa', {extensions, maxLength: 1})).toThrow('`maxLength`')
})

test.each([
  [{extensions: [remarkMath]}, 'need `remark-parse`'],
  [{extensions: ['toc']}, 'this entry takes no names'],
  [{extensions: ['bleach']}, 'this entry takes no names'],
  [{safeMode: true}, '`safeMode` is not in this entry'],
  [{frontMatter: 'yaml'}, '`frontMatter` is not in this entry']
])('%j is refused', (options, message) => {
  expect(() => markdown('a', options)).toThrow(message)
})
