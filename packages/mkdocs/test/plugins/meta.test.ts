import {expect, test} from 'vitest'
import {siteWith} from '../support/site.js'

test("lists add up, maps merge, and a page's own values win", async () => {
  const site = await siteWith('plugins: [meta]', {
    '.meta.yml': 'tags: [a]\nsearch: {boost: 2}\nstatus: new\n__proto__: {x: 1}',
    'guide/.meta.yml': 'tags: [b]\ntitle: Guide',
    'guide/a.md': '---\ntags: [c]\nsearch: {exclude: true}\nstatus: old\n---\n',
    'index.md': ''
  })
  const {meta, title} = site.page('guide/a.md')
  expect(meta).toMatchObject({
    tags: ['a', 'b', 'c'],
    search: {boost: 2, exclude: true},
    status: 'old'
  })
  expect([title, meta.x]).toEqual(['Guide', undefined])
  expect(site.page('index.md').meta.tags).toEqual(['a'])
})

test.each([
  ['a: 1\nb: c: d', 2],
  ['- a list', undefined]
])('a broken file is named once, and the others still count', async (text, line) => {
  const docs = {'_.yml': 'a: 0', 'x/_.yml': text, 'x/a.md': '', 'x/b.md': ''}
  const site = await siteWith('plugins: [{meta: {meta_file: _.yml}}]', docs)
  expect(site.messages.map((message) => [message.file.slice(-7), message.line])).toEqual([
    ['x/_.yml', line]
  ])
  expect(site.page('x/a.md').meta).toEqual({a: 0})
})
