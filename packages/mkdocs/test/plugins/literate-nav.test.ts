// The values are those of mkdocs-literate-nav 0.6.2.
import {expect, test} from 'vitest'
import {navOf, outline, siteOf, warningsOf} from './nav-support.js'

const plugin = 'plugins: [literate-nav]'

test.each([
  ['- [T](a.md)\n- S\n    - [U](s/x.md)', 'T=a/, S[U=s/x/]'],
  ['1. [T](a.md)\n    - [U][u]\n\n[u]: b.md', 'T[A=a/, U=b/]'],
  ['- *\n- [T](a.md)', 'B=b/, S[Index=s/, X=s/x/], T=a/'],
  ['- */\n- s/*.md', 'S[Index=s/, X=s/x/]'],
  [
    '- [T](s/)\n- [L](https://example.com/a%20b)',
    'T[Index=s/, X=s/x/], L=https://example.com/a%20b'
  ],
  ['- [A](a.md)\n\nText\n\n- [B](b.md)', 'B=b/'],
  ['- [A](a.md)\n<!--nav-->\n- [B](b.md)\n\nText\n\n- [C](a.md)', 'B=b/'],
  ['- [**a** &amp; `<b>` \\_c <i>d</i>](a.md)', 'a &amp; &lt;b&gt; _c <i>d</i>=a/']
])('SUMMARY.md with %j', async (text, nav) => {
  expect(await navOf(plugin, 'a.md b.md s/index.md s/x.md', {'SUMMARY.md': text})).toBe(nav)
})

test('extends `nav`, and reads the list of a folder', async () => {
  const settings = `plugins: [{literate-nav: {nav_file: n.md, implicit_index: true, tab_length: 2}}]
nav: [{S: s/}, '*.md', {T: b.md}]`
  const site = await siteOf(settings, 'a.md b.md s/index.md s/x.md', {'s/n.md': '- G\n  - *'})
  expect(outline(site.nav)).toBe('S[Index=s/, G[X=s/x/]], A=a/, T=b/')
  expect([site.pages.length, site.messages]).toEqual([5, []])
})

test('reports a bad item, a missing page and a circle at their lines', async () => {
  const site = await siteOf(plugin, 'a.md', {
    'SUMMARY.md': '# Contents\n\n- [A](a.md) too\n- [G](gone.md)\n- [S](s/)',
    's/SUMMARY.md': '- [Up](../)'
  })
  expect(outline(site.nav)).toBe('G=gone.md, S[Up=../]')
  expect(warningsOf(site)).toEqual([
    'SUMMARY.md:3 The item is left out: it must be one link, a wildcard, or a title above a list',
    "SUMMARY.md:4 The navigation names `gone.md`, which is not among the site's files",
    "s/SUMMARY.md:1 `../` stays a link, since that folder's list has led here"
  ])
})

test('takes the names of folders as text, and goes on after an unreadable list', async () => {
  const site = await siteOf(plugin, '[a]/x.md b.md', {
    '[a]/SUMMARY.md': '- *\n- ../*.md',
    'SUMMARY.md': Buffer.from([0xff, 0x20])
  })
  expect(outline(site.nav)).toBe('SUMMARY=SUMMARY/, B=b/, [a][X=%5Ba%5D/x/]')
  expect(warningsOf(site)[0]).toMatch(/^SUMMARY\.md:1 The file is left out: .*UTF-8/)
})

test('stops at lists that double at each folder', async () => {
  const lists = Array.from({length: 30}, (_, depth) => [
    `${'a/'.repeat(depth)}SUMMARY.md`,
    '- [A](a/)\n- [B](a/)'
  ])
  await expect(siteOf(plugin, 'x.md', Object.fromEntries(lists))).rejects.toThrow(/too often/)
})
