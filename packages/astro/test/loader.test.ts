import {parseFrontmatter} from '@astrojs/markdown-remark'
import {expect, test} from 'vitest'
import {withMeta} from '../src/index.js'

const markdownType = {
  async getEntryInfo({contents}) {
    const {frontmatter, content} = parseFrontmatter(contents)
    return {data: frontmatter, body: content.trim()}
  }
}

/** Read one file as `glob()` does. `examples/astro` has the real one. */
async function read(contents, options) {
  let entry = {}
  const loader = {
    name: 'one-file',
    async load({entryTypes}) {
      entry = await entryTypes.get('.md').getEntryInfo({contents})
    }
  }
  await withMeta(loader, options).load({entryTypes: new Map([['.md', markdownType]])})
  return entry
}

test.each([
  [
    'a bare header',
    'Title: A: b\nDate: 2024-01-02\n\nText',
    {title: 'A: b', date: '2024-01-02'},
    '\n\n\nText'
  ],
  ['several lines', 'Summary: One\n    two\n\nText', {summary: ['One', 'two']}, '\n\n\nText'],
  ['a BOM and CRLF', '\uFEFFTitle: A\r\n\r\nText\r\n', {title: 'A'}, '\n\nText\n'],
  [
    'YAML',
    '---\nTitle: "A"\npubDate: 1\n---\nNote: b',
    {title: 'A', pubDate: 1},
    '\n\n\n\nNote: b'
  ],
  ['YAML closed by dots', '---\nn: 1\n...\nA\n\n---\nB', {n: 1}, '\n\n\nA\n\n---\nB'],
  ['a fenced header that is no YAML', '---\nTitle: A: b\n---\nText', {title: 'A: b'}, '\n\n\nText'],
  ['an empty block', '---\n---\nText', {}, '\n\nText'],
  ['text between rules', '---\n\nText\n\n---\n', {}, '---\n\nText\n\n---\n'],
  ['code at the start', '    code\n', {}, '    code\n'],
  ['an empty file', '', {}, '']
])('reads %s', async (_, contents, data, body) => {
  expect(await read(contents)).toEqual({data, body})
})

test.each([
  ['Tags: a', ['a']],
  ['Tags: a, b,\n    c', ['a', 'b', 'c']],
  ['Tags: a, b; c', ['a, b', 'c']],
  ['Tags:', []],
  ['---\ntags: [a, 1]\n---', ['a', 1]],
  ['---\ntags: ["a, b", c]\n---', ['a, b', 'c']]
])('reads %j as a list', async (contents, tags) => {
  expect((await read(contents, {lists: ['Tags']})).data).toEqual({tags})
})

test('reports YAML that is no header either', async () => {
  await expect(read('---\ntags: [a\n- b\n---\n')).rejects.toThrow(/line \d/)
})

test('names what is wrong with its arguments', async () => {
  const loader = {name: 'none', load: async () => {}}
  expect(() => withMeta({pattern: '*.md'})).toThrow(/expected a loader/)
  expect(() => withMeta(loader, {list: []})).toThrow(/unknown option `list`/)
  await expect(withMeta(loader).load({})).rejects.toThrow(/no reader for `.md`/)
})
