import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {normalizeHtml} from '../../../test/support/html.js'
import {htmlProcessor, toHtml, toMarkdown} from '../../../test/support/pipeline.js'
import {onBothParsers} from '../../../test/support/plugin-suite.js'
import remarkToc, {slugify, slugifyUnicode} from '../src/index.js'

onBothParsers('%s', (_, base) => {
  test('the results are set without a marker', () => {
    const text = '# A *b* & [c][]\n\n## D\n\n[c]: /c'
    const {toc, tocTokens} = htmlProcessor([...base, remarkToc]).processSync(text).data.pymd
    expect(toc).toBe(
      '<div class="toc">\n<ul>\n<li><a href="#a-b-c">A b &amp; c</a><ul>\n' +
        '<li><a href="#d">D</a></li>\n</ul>\n</li>\n</ul>\n</div>\n'
    )
    const entry = {'data-toc-label': '', children: []}
    expect(tocTokens).toEqual([
      {
        ...entry,
        level: 1,
        id: 'a-b-c',
        name: 'A b &amp; c',
        text: 'A b & c',
        html: 'A <em>b</em> &amp; <a href="/c">c</a>',
        children: [{...entry, level: 2, id: 'd', name: 'D', text: 'D', html: 'D'}]
      }
    ])
  })

  test('the HTML in the results is that of the page', () => {
    const options = {title: 'a <&amp;>', titleClass: 'b"', slugify: (text) => text}
    const file = htmlProcessor([...base, remarkToc(options)]).processSync(
      '[TOC]\n\n# `<"&`\n\n## C'
    )
    const [inPage] = String(file).split('<h1')
    expect(normalizeHtml(file.data.pymd.toc)).toBe(normalizeHtml(inPage))
    expect(file.data.pymd.tocTokens[0].html).toBe('<code>&lt;"&amp;</code>')
  })

  test('an id that another plugin set is kept, and not handed out again', () => {
    const setId = () => (tree) =>
      visit(tree, {type: 'heading', depth: 2}, (node) => {
        node.data = {hProperties: {id: 'a'}}
      })
    expect(toHtml('# A\n\n## B', [...base, setId, remarkToc])).toBe(
      '<h1 id="a_1">A</h1>\n<h2 id="a">B</h2>'
    )
  })

  test('remark-stringify writes nothing generated', () => {
    const text = '[TOC]\n\n# A\n'
    const options = {permalink: true, anchorlink: true, baselevel: 3}
    expect(toMarkdown(text, [...base, remarkToc(options)])).toBe(text)
  })
})

test('`slugify` can be a function', () => {
  const options = {slugify: (text, separator) => [...text].join(separator), separator: '.'}
  expect(toHtml('# ab', [remarkToc(options)])).toBe('<h1 id="a.b">ab</h1>')
})

test('markup in an option is text', () => {
  const html = toHtml('[TOC]\n\n# A', [remarkToc({title: '<b>', permalink: '<i>&para;'})])
  expect(html).toContain('<span class="toctitle">&#x3C;b></span>')
  expect(html).toContain('>&#x3C;i>¶</a>')
})

test.each([
  [' Crème  brûlée! ', '-', 'creme-brulee', 'crème-brûlée'],
  ['a - b_c', '-', 'a-b_c', 'a-b_c'],
  ['a - b', '_', 'a_-_b', 'a_-_b'],
  ['a b', '$&]', 'a$&]b', 'a$&]b'],
  ['日本 ①', '-', '1', '日本-①']
])('the slugs of %j with %j', (text, separator, ascii, unicode) => {
  expect([slugify(text, separator), slugifyUnicode(text, separator)]).toEqual([ascii, unicode])
})

test('an option of the wrong type throws', () => {
  expect(() => remarkToc({tocDepth: 'deep'})).toThrow(
    'remarkToc: option `tocDepth` accepts an integer of 0 or more or a range such as "2-4", not "deep"'
  )
})

test('the headings that Astro collects have no permalink in their text', () => {
  const processor = htmlProcessor([remarkToc({permalink: true})])
  const {astro} = processor.processSync({value: '# Café', data: {astro: {}}}).data
  astro.headings = [{depth: 1, slug: 'cafe', text: 'Café¶'}]
  expect(astro.headings).toEqual([{depth: 1, slug: 'cafe', text: 'Café'}])
})
