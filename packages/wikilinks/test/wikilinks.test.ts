import {expect, test} from 'vitest'
import {htmlProcessor, toHtml, toMarkdown} from '../../../test/support/pipeline.js'
import {onBothParsers} from '../../../test/support/plugin-suite.js'
import remarkMeta from '../../meta/dist/index.js'
import remarkWikilinks from '../src/index.js'

onBothParsers('%s', (_, base) => {
  const render = (text, options) =>
    toHtml(text, [...base, remarkWikilinks({htmlClass: '', ...options})])

  test('a header overrides the options for its document only', () => {
    const processor = htmlProcessor([...base, remarkWikilinks({baseUrl: '/w/'}), remarkMeta])
    const header = 'wiki_base_url:\nwiki_end_url: .html\nwiki_html_class: a b\n\n'
    expect(String(processor.processSync(`${header}[[P]]`)).trim()).toBe(
      '<p><a href="P.html" class="a b">P</a></p>'
    )
    expect(String(processor.processSync('[[P]]'))).toBe(
      '<p><a href="/w/P/" class="wikilink">P</a></p>'
    )
  })

  test.each([
    ['[[A b|the <i>page]]', '<a href="/A_b/">the &#x3C;i>page</a>'],
    ['[[A\\|b]]', '<a href="/A/">b</a>'],
    ['[[A#Café time]]', '<a href="/A/#cafe-time">A#Café time</a>'],
    ['[[#Here|up]]', '<a href="#here">up</a>'],
    ['[[docs/v1.2 Q&A]]', '<a href="/docs/v1.2_Q&#x26;A/">docs/v1.2 Q&#x26;A</a>'],
    ['[[javascript:x]]', '[[javascript:x]]'],
    ['[[//]]', '[[//]]']
  ])('`extended` reads %s', (text, html) => {
    expect(render(text, {extended: true})).toBe(`<p>${html}</p>`)
  })

  test('the parsed tree has a standard link', () => {
    const tree = htmlProcessor([...base, remarkWikilinks({endUrl: '.html'})]).parse('[[A b]]')
    expect(tree.children[0].children).toMatchObject([
      {type: 'link', url: '/A_b.html', children: [{value: 'A b'}], position: {end: {offset: 7}}}
    ])
  })

  test('remark-stringify writes links as they were', () => {
    const text = '[[A b#c|d]] and [e](/f)\n'
    expect(toMarkdown(text, [...base, remarkWikilinks({extended: true})])).toBe(text)
  })

  test.each([
    ['[[/other.test]]', {}, '/other.test/'],
    ['[[ / /other.test]]', {baseUrl: ''}, 'other.test/'],
    ['[[.other.test]]', {baseUrl: 'https://example.com'}, 'https://example.com/.other.test/'],
    ['[[javascript]]', {baseUrl: '', endUrl: ':x'}, './javascript:x'],
    ['[[other.test]]', {baseUrl: 'https://'}, '']
  ])('%s cannot choose the scheme or the host with %j', (text, options, url) => {
    expect(render(text, {extended: true, ...options})).toContain(`href="${url}"`)
  })

  test.each([[['Main_Page']], [(name) => name === 'Main Page']])(
    '`pages` marks missing ones',
    (pages) => {
      const file = htmlProcessor([...base, remarkWikilinks({pages})]).processSync(
        '[[Main Page]] [[Gone]]'
      )
      expect(String(file).match(/class="[^"]*"/g)).toEqual([
        'class="wikilink"',
        'class="wikilink wikilink-missing"'
      ])
      expect(file.messages).toMatchObject([
        {name: '1:15-1:23', source: 'remark-wikilinks', ruleId: 'missing-page'}
      ])
    }
  )

  test.each([
    [(label, base, end) => `${base}?p=${label.length}${end}`, '/?p=4/'],
    ['dash', '/A-b%C3%A9/'],
    ['slug', '/a-b%C3%A9/'],
    ['keep', '/A%20b%C3%A9/']
  ])('`buildUrl` %s', (buildUrl, url) => {
    expect(render('[[A bé]]', {buildUrl})).toContain(`href="${url}"`)
  })
})
