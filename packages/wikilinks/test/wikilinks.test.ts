import remarkGfm from 'remark-gfm'
import {expect, test} from 'vitest'
import {htmlProcessor, toHtml, toMarkdown} from '../../../test/support/pipeline.js'
import {onBothParsers} from '../../../test/support/plugin-suite.js'
import remarkAttrList from '../../attr-list/dist/index.js'
import remarkMeta from '../../meta/dist/index.js'
import remarkSmarty from '../../smarty/dist/index.js'
import remarkTables from '../../tables/dist/index.js'
import remarkToc from '../../toc/dist/index.js'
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
    ['[[Mercury (planet)]]', '<a href="/Mercury_(planet)/">Mercury (planet)</a>'],
    ["[[Ohm's law]]", '<a href="/Ohm&#x27;s_law/">Ohm\'s law</a>'],
    ['[[C++]] [[C#]]', '<a href="/C++/">C++</a> <a href="/C%23/">C#</a>'],
    ['[[Why "100%"?]]', '<a href="/Why_%22100%25%22%3F/">Why "100%"?</a>'],
    ['[[M*A*S*H: 1]]', '<a href="/M*A*S*H:_1/">M*A*S*H: 1</a>'],
    ['![[a b.png]]', '<img src="/a%20b.png" alt="a b.png">'],
    ['![[a.svg|A map]]', '<img src="/a.svg" alt="A map">'],
    ['![[a.JPG|30x20]]', '<img src="/a.JPG" alt="a.JPG" width="30" height="20">'],
    ['Look![[Page]]', 'Look!<a href="/Page/">Page</a>'],
    ['[[https://a.test]]', '[[https://a.test]]'],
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
    const text = '[[A b#c|d]], ![[g.png]], [[ ]] and [e](/f)\n'
    expect(toMarkdown(text, [...base, remarkWikilinks({extended: true})])).toBe(text)
  })

  test.each([
    ['[[/other.test]]', {}, '/other.test/'],
    ['[[ / /other.test]]', {baseUrl: ''}, 'other.test/'],
    ['[[.other.test]]', {baseUrl: 'https://example.com'}, 'https://example.com/.other.test/'],
    ['[[javascript]]', {baseUrl: '', endUrl: ':x'}, './javascript:x'],
    ['[[tel:1]]', {baseUrl: ''}, './tel:1/'],
    ['[[tel:1]]', {buildUrl: (name) => name}, './tel:1'],
    ['[[C++ & a=b]]', {baseUrl: '/?title=', endUrl: ''}, '/?title=C%2B%2B_%26_a%3Db'],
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

  const extended = (options) => remarkWikilinks({extended: true, ...options})
  const follow = (text, plugins) => {
    const file = htmlProcessor([...base, ...plugins]).processSync(text)
    const links = String(file).matchAll(/href="([^"]*)" class="wikilink/g)
    const warnings = file.messages.map(({name, ruleId}) => `${name} ${ruleId}`)
    return [...Array.from(links, ([, url]) => decodeURI(url)), ...warnings]
  }

  test.each([
    ['## Запуск\n\n[[#Запуск]]', {slugify: 'unicode'}, ['#запуск']],
    ['# Один\n\n# Два\n\n[[#два]]', {}, ['#_2']],
    ['# Set up {#go}\n\n[[#Set up]] [[#go]]', {permalink: true}, ['#go', '#go']],
    ["# Ohm's law {#ohm}\n\n[[#Ohm's law]]", {}, ['#ohm']],
    ['# C\n\n# C++\n\n[[#C++]]', {}, ['#c_1']],
    ['<a id="x_y"></a>[[#x_y]]', {}, ['#x_y']],
    ['# Один\n\n[[#Нет]]', {}, ['#_1', '3:1-3:9 missing-section']],
    ['[[A#Как это]]', {slugify: 'unicode', separator: '_'}, ['/A/#как_это']]
  ])('sections follow toc in %j', (text, options, expected) => {
    const others = [remarkAttrList, remarkSmarty, remarkToc(options)]
    expect(follow(text, [extended(), ...others])).toEqual(expected)
    expect(follow(text, [...others, extended()])).toEqual(expected)
  })

  test('`slugify` and `separator` beat those of toc for other pages', () => {
    const plugins = [extended({slugify: {}, separator: '.'}), remarkToc]
    expect(follow('# A b\n\n[[P#A b]] [[#A b]]', plugins)).toEqual(['/P/#A.b', '#a-b'])
  })

  test.each(['|', '\\|'])('a link with %s stays whole in our tables', (pipe) => {
    const text = `| a | b |\n|-|-|\n| [[Page${pipe}label]] | keep |`
    const plugins = [...base, remarkTables, extended()]
    const cells = /<td><a href="\/Page\/" class="wikilink">label<\/a><\/td>\s*<td>keep<\/td>/
    expect(toHtml(text, plugins)).toMatch(cells)
    expect(toHtml(toMarkdown(text, plugins), plugins)).toMatch(cells)
  })

  test("a link that GFM's table splits gets a warning", () => {
    const text = '| a | b |\n|-|-|\n| [[Page|label]] | keep |\n| [[A\\|b]] | c |'
    expect(follow(text, [remarkGfm, extended()])).toEqual(['/A/', '3:1-3:9 split-by-table'])
  })

  test('`imageBaseUrl` is for images only', () => {
    expect(render('![[a.png]][[a.png]]', {extended: true, imageBaseUrl: 'img/'})).toBe(
      '<p><img src="img/a.png" alt="a.png"><a href="/a.png/">a.png</a></p>'
    )
  })
})
