import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {loadSite} from '../../dist/index.js'
import {siteWith, urlsIn} from '../support/site.js'

const clays = (options?) =>
  loadSite(fileURLToPath(new URL('../sites/tags-nested', import.meta.url)), options)
const tagged = (tags, text = '') => `---\ntags: ${tags}\n---\n${text}`
const outline = (tokens) =>
  tokens.flatMap(({level, id, children}) => [`${level} ${id}`, ...outline(children)])

test('a list nests below the heading above it, and a marker in code stays', async () => {
  const {html, tocTokens} = await (await clays()).render('index.md')
  expect(outline(tocTokens)).toEqual([
    '1 clays',
    '2 by-tag',
    '3 tag:clay',
    '4 tag:clay/red',
    '4 tag:clay/white'
  ])
  expect(urlsIn(html)).toEqual(['white/porcelain/', 'red/', 'white/porcelain/'])
  expect(html).toContain('&lt;!-- material/tags --&gt;')
})

test('a named list may keep to its folder, and stay out of the table of contents', async () => {
  const {html, tocTokens} = await (await clays()).render('white/index.md')
  expect(outline(tocTokens)).toEqual(['1 white-clays'])
  expect(urlsIn(html)).toEqual(['porcelain/', 'china/', 'porcelain/', 'china/'])
})

test('a tag leads to the nearest list, and a shadow tag shows only with drafts', async () => {
  const site = await clays()
  expect(site.page('white/porcelain.md').details.tags[0]).toEqual({
    name: 'Clay',
    url: 'white/#tag:clay'
  })
  expect(site.page('red.md').details.tags).toEqual([{name: 'Clay/Red', url: '#tag:clay/red'}])
  expect((await clays({drafts: true})).page('red.md').details.tags).toHaveLength(2)
})

test('the tags are exported', async () => {
  const [{outputPath, text}] = await (await clays()).outputs()
  expect([outputPath, JSON.parse(text).mappings[0]]).toEqual([
    'tags.json',
    {item: {url: 'red/', title: 'Terracotta'}, tags: ['Clay/Red', '_todo']}
  ])
})

test.each([
  ['[TAGS]\n\n## After', ['2 tag:a', '2 tag:b', '2 after']],
  ['## Before', ['2 before', '3 tag:a', '3 tag:b']]
])('`tags_file` with %j', async (text, expected) => {
  const order = 'listings_tags_sort_by: !!python/name:material.plugins.tags.tag_name_casefold '
  const docs = {'tags.md': text, 'x.md': tagged('[B, a]')}
  const site = await siteWith(`plugins: [{tags: {tags_file: tags.md, ${order}}}]`, docs)
  expect(outline((await site.render('tags.md')).tocTokens)).toEqual(expected)
})

test("a tag's name stays text", async () => {
  const docs = {'index.md': '<!-- material/tags -->', 'x.md': tagged('["<b>*a*", __proto__, 3]')}
  const {html} = await (await siteWith('plugins: [tags]', docs)).render('index.md')
  expect(html.match(/(?<="md-tag">)[^<]*/g)).toEqual(['3', '&lt;b&gt;*a*', '__proto__'])
})

test('faults name their lines', async () => {
  const docs = {'index.md': 'Text\n\n<!-- material/tags nope -->', 'x.md': tagged('[b, {c: d}]')}
  const site = await siteWith('plugins: [{tags: {tags_allowed: [a]}}]', docs)
  const {html, messages} = await site.render('index.md')
  expect([...site.messages, ...messages].map(({line, ruleId}) => `${line} ${ruleId}`)).toEqual([
    '2 invalid-header',
    '2 unknown-tag',
    '3 invalid-listing'
  ])
  expect(html).toBe('<p>Text</p>')
})
