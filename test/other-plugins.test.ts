import rehypeBleach, {pymdWhitelist} from '@pymd/rehype-bleach'
import rehypeHighlight from 'rehype-highlight'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {generateDocument} from './support/generate.js'
import {normalizeHtml} from './support/html.js'
import {htmlProcessor, markdownProcessor, toHtml} from './support/pipeline.js'
import {allPlugins, extensionPlugins, remarkDialect} from './support/plugins.js'

// codehilite would take the code that `rehype-highlight` and `remark-math` are to get.
const withoutCodehilite = (plugins) => plugins.filter(({name}) => name !== 'configured')
const inline = (value) => `<code class="language-math math-inline">${value}</code>`
const display = (value) => `<pre><code class="language-math math-display">${value}</code></pre>`
const note = (content) =>
  `<div class="admonition note"><p class="admonition-title">Note</p>${content}</div>`

function nameDirectives() {
  return (tree) =>
    visit(tree, (node) => {
      if (node.type.endsWith('Directive'))
        node.data = {hName: node.name, hProperties: node.attributes}
    })
}

const cases = [
  [remarkMath, 'a $x_1 * y_2 *$ *b*', `<p>a ${inline('x_1 * y_2 *')} <em>b</em></p>`],
  [
    remarkMath,
    '[a](/$x) [$m$](/$y) `$`',
    `<p><a href="/$x">a</a> <a href="/$y">${inline('m')}</a> <code>$</code></p>`
  ],
  [
    remarkMath,
    '- a\n\n    $$\n    x\n\n    - y\n    $$',
    `<ul><li><p>a</p>${display('x\n\n- y')}</li></ul>`
  ],
  [
    remarkMath,
    '> $$\n> # x\n> $$\n> $"y"$',
    `<blockquote>${display('# x')}<p>${inline('"y"')}</p></blockquote>`
  ],
  [remarkMath, '!!! note\n    $$\n    x\n    $$', note(display('x'))],
  [
    remarkDirective,
    '- a\n\n    :::aside{.c}\n    [r]\n\n    [[P]]\n    :::\n\n[r]: /r',
    '<ul><li><p>a</p><aside class="c"><p><a href="/r">r</a></p><p><a class="wikilink" href="/P/">P</a></p></aside></li></ul>'
  ],
  [
    remarkDirective,
    '> ::nav[*a*]\n> b :kbd[c]',
    '<blockquote><nav><em>a</em></nav><p>b <kbd>c</kbd></p></blockquote>'
  ],
  [
    remarkDirective,
    '::::main\n:::nav\n# A\n:::\n::::',
    '<main><nav><h1 id="a">A</h1></nav></main>'
  ],
  [
    remarkGfm,
    '!!! note\n    ~~a *b*~~ www.example.com/a--b',
    note(
      '<p><del>a <em>b</em></del> <a href="http://www.example.com/a--b">www.example.com/a--b</a></p>'
    )
  ],
  [
    remarkGfm,
    '- [x] a',
    '<ul class="contains-task-list"><li class="task-list-item"><input type="checkbox" checked disabled> a</li></ul>'
  ],
  [remarkFrontmatter, '---\na: [b]\n\n# c\n---\n\nd\n\n---', '<p>d</p><hr>']
]

describe.each([
  ['the dialect', withoutCodehilite(allPlugins)],
  ['CommonMark', withoutCodehilite(extensionPlugins)]
])('on %s', (_, ours) => {
  test.each(cases.map(([plugin, ...rest]) => [plugin.name, ...rest, plugin]))(
    '%s in both orders: %j',
    (_, text, html, plugin) => {
      for (const plugins of [
        [plugin, ...ours],
        [...ours, plugin]
      ]) {
        expect(normalizeHtml(toHtml(text, [...plugins, nameDirectives]))).toBe(normalizeHtml(html))
      }
    }
  )

  test('foreign nodes have true positions', () => {
    const text = '> - a\t$b$\r\n>\r\n>     $$\r\n>     c\r\n>     $$'
    const found = []
    visit(
      markdownProcessor([...ours, remarkMath]).parse(text),
      ['inlineMath', 'math'],
      ({position}) => {
        found.push(text.slice(position.start.offset, position.end.offset))
      }
    )
    expect(found).toEqual(['$b$', '$$\r\n>     c\r\n>     $$'])
  })

  const render = (text, ...rehypePlugins) =>
    normalizeHtml(String(htmlProcessor(ours).use(rehypePlugins).processSync(text)))

  test('rehype-slug keeps our ids', () => {
    expect(render('# A\n\n# A', rehypeSlug)).toBe(
      normalizeHtml('<h1 id="a">A</h1><h1 id="a_1">A</h1>')
    )
  })

  test('rehype-raw changes no page', () => {
    for (let seed = 0; seed < 50; seed++) {
      const text = generateDocument(seed, {extensions: true, sloppy: false})
      expect(render(text, rehypeRaw), `seed ${seed}`).toBe(render(text))
    }
  })

  test('rehype-highlight finds the language, and the attributes stay', () => {
    const html = render('```{.js #a}\nlet b\n```', rehypeHighlight)
    expect(html).toContain('<pre id="a">')
    expect(html).toContain('<span class="hljs-keyword">let</span>')
  })

  test('rehype-sanitize without its prefix keeps links working, before or after rehype-bleach', () => {
    const text = '# A {onclick=x}\n\nb[^c]\n\n[^c]: d'
    const sanitize = [rehypeSanitize, {...defaultSchema, clobberPrefix: ''}]
    const bleach = [rehypeBleach, pymdWhitelist]
    for (const plugins of [[sanitize], [sanitize, bleach], [bleach, sanitize]]) {
      const html = render(text, ...plugins)
      expect(html).toMatch(/<h1 id="a">.*href="#fn:c".*<li id="fn:c">/s)
      expect(html).not.toContain('onclick')
    }
  })

  test('our markup needs no `allowDangerousHtml`', () => {
    const text =
      'A: b\n\n[TOC]\n\n# C "d"\n\n!!! note\n    E[^f] [[G]]{.h}\n\nI\n:   J\n\n[^f]: k\n\n*[E]: l'
    const bare = unified().use(remarkParse).use(ours).use(remarkRehype).use(rehypeStringify)
    expect(normalizeHtml(String(bare.processSync(text)))).toBe(render(text))
  })

  test('the ready whitelist lets our markup through', () => {
    for (let seed = 0; seed < 50; seed++) {
      const text = generateDocument(seed, {extensions: true, sloppy: false}).replace(
        /<\/?kbd>|<!--.*?-->/g,
        'x'
      )
      expect(render(text, [rehypeBleach, pymdWhitelist]), `seed ${seed}`).toBe(render(text))
    }
  })
})

test.each([
  ['tables', 'a | b\n--|--\nc *d* | e\nf g'],
  ['footnotes', '[^1]: a\n    b\n\n    c\n\nd[^1]']
])('with only the dialect, remark-gfm still has its %s', (_, text) => {
  expect(normalizeHtml(toHtml(text, [remarkDialect, remarkGfm]))).toBe(
    normalizeHtml(toHtml(text, [remarkGfm]))
  )
})
