import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {htmlProcessor, toHtml, toMarkdown} from '../../../test/support/pipeline.js'
import {onBothParsers} from '../../../test/support/plugin-suite.js'
import remarkMeta from '../../meta/dist/index.js'
import remarkSmarty from '../../smarty/dist/index.js'
import remarkWikilinks, {wikiName} from '../src/index.js'

onBothParsers('%s', (_, base) => {
  const run = (file, options, others = []) =>
    htmlProcessor([...base, ...others, remarkWikilinks({extended: true, ...options})]).processSync(
      file
    )
  const urls = (file) => Array.from(String(file).matchAll(/href="([^"]*)"/g), ([, url]) => url)
  const warnings = (file) => file.messages.map(({reason}) => reason)

  test('lists the links under one name for each page', () => {
    const file = run('[[Main Page]] [[Main_Page#Top|a]]\n[[Gone]] ![[b.png]]', {
      pages: ['Main Page']
    })
    expect(file.data.pymd.wikilinks).toMatchObject([
      {name: 'Main_Page', isMissing: false, position: {start: {offset: 0}, end: {offset: 13}}},
      {name: 'Main_Page', page: 'Main_Page', section: 'Top'},
      {name: 'Gone', isMissing: true, isExternal: false, position: {start: {line: 2}}}
    ])
    expect(run('a').data.pymd.wikilinks).toEqual([])
  })

  test.each([
    [new Set(['A_b']), {}],
    [['A-b'], {buildUrl: 'dash'}],
    [['a-b'], {buildUrl: 'slug'}],
    [{'A b': true, constructor: false}, {}]
  ])('`pages` takes %o with %j', (pages, options) => {
    expect(warnings(run('[[A b#c]] [[constructor]]', {pages, ...options}))).toEqual([
      'Page `constructor` does not exist'
    ])
  })

  const sections = ['Set up', 'by-id', {id: 'top', children: [{id: 'own', text: 'Über uns'}]}]
  test.each([[{P: sections}], [new Map([['P', new Set(sections)]])], [() => sections]])(
    'checks and resolves sections with %o',
    (pages) => {
      const file = run('[[P#set up]] [[P#By id]] [[P#Über uns]] [[P#Nowhere]]', {pages})
      expect(urls(file)).toEqual(['/P/#set-up', '/P/#by-id', '/P/#own', '/P/#nowhere'])
      expect(file.messages).toMatchObject([
        {ruleId: 'missing-section', reason: 'Page `P` has no section `Nowhere`', column: 41}
      ])
    }
  )

  test.each([
    ['https://other.example/', '/', true],
    ['//other.example/', 'https://example.com/', true],
    ['https://EXAMPLE.com/old/', 'https://example.com/', false],
    ['/old/', '/', false]
  ])('a header with %s beside %s is external: %s', (header, baseUrl, isExternal) => {
    const file = run(`wiki_base_url: ${header}\n\n[[A]]`, {baseUrl, pages: []}, [remarkMeta])
    expect(file.data.pymd.wikilinks).toMatchObject([{isExternal, isMissing: !isExternal}])
    expect(file.messages).toHaveLength(isExternal ? 0 : 1)
  })

  test.each([
    ['wiki_base_url: /w/ # why', '/w/A/'],
    ['Wiki_Base_URL: "/w#/"\r\nwiki_end_url: \'\'', '/w#/A'],
    ['"wiki_base_url":\n  /w/\nwiki_end_url:\nother: a', '/w/A'],
    ['wiki_base_url: >-\n  /w/\nwiki_end_url: [.html, b]', '/w/A.html'],
    ['wiki_base_url:\n- /w/\n- /x/\nwiki_end_url: ~', '/w/A'],
    ['a:\n  wiki_base_url: /w/\nwiki_end_url: *b', '/A/']
  ])('reads the front matter %j', (yaml, url) => {
    expect(urls(run(`---\n${yaml}\n---\n\n[[A]]`, {}, [remarkFrontmatter]))).toEqual([url])
  })

  test('reads quotes as YAML only between `---` lines', () => {
    expect(urls(run('---\nwiki_end_url: ""\n---\n[[A]]', {}, [remarkMeta]))).toEqual(['/A'])
    expect(urls(run('wiki_end_url: ""\n\n[[A]]', {}, [remarkMeta]))).toEqual(['/A%22%22'])
  })

  test('reads front matter that the host has taken', () => {
    const values = {wiki_base_url: '/w/', WIKI_END_URL: null, wiki_html_class: Object.create(null)}
    for (const data of [{matter: values}, {astro: {frontmatter: values}}]) {
      expect(urls(run({value: '[[A]]', data}, {}, [remarkMeta]))).toEqual(['/w/A'])
    }
  })

  const rename = (node) => Object.assign(node.data.wikilink, {page: 'New'})
  const retitle = (value) => (node) => Object.assign(node, {children: [{type: 'text', value}]})
  const stress = (node) =>
    Object.assign(node, {children: [{type: 'strong', children: node.children}]})
  const edit = (changes) => () => (tree) =>
    visit(tree, ['link', 'image'], (node) => {
      for (const change of changes) change(node)
    })

  test.each([
    ['[[Old]]', false, [rename], '[[New]]'],
    ['[[Old]]', false, [rename, retitle('New')], '[[New]]'],
    ['[[Old]]', false, [retitle('text')], '[text](/Old/)'],
    ['[[Old]]', false, [rename, retitle('text')], '[text](/New/)'],
    ['[[Old]]', true, [rename], '[[New|Old]]'],
    ['[[Old]]', true, [rename, retitle('New')], '[[New]]'],
    ['[[Old#a|b]]', true, [rename], '[[New#a|b]]'],
    ['[[Old#a|b]]', true, [retitle('c')], '[[Old#a|c]]'],
    ['[[Old]]', true, [(node) => Object.assign(node.data.wikilink, {label: 'c'})], '[[Old|c]]'],
    ['[[Old]]', true, [retitle('a]]')], '[a\\]\\]](/Old/)'],
    ['[[Old]]', true, [stress], '[**Old**](/Old/)'],
    [
      '![[a.png|30]]',
      true,
      [(node) => Object.assign(node.data.wikilink, {page: 'b.png'})],
      '![[b.png|30]]'
    ],
    ['![[a.png]]', true, [(node) => Object.assign(node, {alt: 'A map'})], '![[a.png|A map]]']
  ])('writes what the node says: %s, extended %s, case %#', (text, extended, changes, written) => {
    const plugins = [remarkWikilinks({extended}), edit(changes)]
    expect(toMarkdown(text, [...base, ...plugins])).toBe(`${written}\n`)
    expect(toMarkdown(text, [...base, ...plugins.toReversed()])).toBe(`${written}\n`)
  })

  test('a new label stays in its table cell', () => {
    const plugins = [...base, remarkGfm, remarkWikilinks({extended: true})]
    const written = toMarkdown('| [[A]] |\n| - |', [...plugins, edit([retitle('b')])])
    expect(toHtml(written, plugins)).toContain('<a href="/A/" class="wikilink">b</a>')
  })

  test('what our own plugins do to the text is no edit', () => {
    const text = '[[a -- b]] [[_c_ d]] [[ E ]] [[F|"g" &amp; h...]]\n'
    expect(toMarkdown(text, [...base, remarkSmarty, remarkWikilinks({extended: true})])).toBe(text)
  })
})

test('`wikiName` gives one name for all spellings', () => {
  expect(['Café au lait', 'Cafe\u0301_au  lait'].map(wikiName)).toEqual([
    'Café_au_lait',
    'Café_au_lait'
  ])
  expect(wikiName('Main Page', {buildUrl: 'slug'})).toBe('main-page')
})
