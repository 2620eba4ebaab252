import {extensionNames, Markdown} from '@pymd/markdown'
import fc from 'fast-check'
import {parseFragment} from 'parse5'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {check, markdownSoup, runs} from './support/fuzz.js'
import {generateDocument, seeded} from './support/generate.js'
import {generateNested} from './support/generate-nested.js'
import {fragmentMix} from './support/mixes.js'
import {htmlProcessor, markdownProcessor, toHtml} from './support/pipeline.js'
import {
  allPlugins,
  extensionPlugins,
  pymdownxPlugins,
  remarkDialect,
  trulySanePlugins
} from './support/plugins.js'

const kinds = [
  'headings',
  'lists',
  'html',
  'tabs',
  'quotes',
  'links',
  'emphasis',
  'escapes',
  'code'
]
const dialect = fc.oneof(
  fc.constant([]),
  fc.constant([remarkDialect]),
  fc
    .subarray(kinds)
    .map((off) => [remarkDialect(Object.fromEntries(off.map((kind) => [kind, false])))])
)
const pluginMix = fc
  .tuple(
    dialect,
    fc.oneof(fc.shuffledSubarray(extensionPlugins), fc.shuffledSubarray(trulySanePlugins)),
    fc.oneof(fc.constant([]), fc.shuffledSubarray(pymdownxPlugins)),
    fc.subarray([remarkGfm, remarkMath, remarkDirective, remarkFrontmatter])
  )
  .map((groups) => groups.flat())

const soup = fc.oneof(markdownSoup, fragmentMix)
const everyPlugin = [...allPlugins, ...pymdownxPlugins]

/** A document with the syntax of every extension. */
function fullDocument(seed) {
  const [mix] = fc.sample(fragmentMix, {seed, numRuns: 1})
  const parts = [
    generateDocument(seed, {extensions: true}),
    generateNested(seed, {slashes: true}),
    mix
  ]
  return parts.join('\n\n')
}

function elementsOf(node) {
  return (node.childNodes ?? []).flatMap((child) =>
    child.attrs ? [child, ...elementsOf(child)] : []
  )
}

function attributesOf(html, name) {
  return elementsOf(parseFragment(html)).flatMap(({attrs}) =>
    attrs.filter((attribute) => attribute.name === name).map(({value}) => value)
  )
}

test('no text makes any mix of plugins throw, or leak a mask', () => {
  check(
    fc.property(pluginMix, soup, (plugins, text) => {
      const html = toHtml(text, plugins)
      markdownProcessor(plugins).processSync(text)
      for (const mask of ['\u0002', '\u0003']) {
        if (!text.includes(mask)) expect(html).not.toContain(mask)
      }
    }),
    500
  )
})

test('positions are in order and within the text', () => {
  check(
    fc.property(pluginMix, soup, (plugins, text) => {
      visit(markdownProcessor(plugins).parse(text), ({position}) => {
        if (!position) return
        expect(position.start.offset).toBeLessThanOrEqual(position.end.offset)
        expect(position.end.offset).toBeLessThanOrEqual(text.length)
      })
    }),
    500
  )
})

test.each([
  ['the dialect', allPlugins, 60],
  ['CommonMark', extensionPlugins, 60],
  ['the dialect, with truly sane lists', [remarkDialect, ...trulySanePlugins], 10],
  ['CommonMark, with truly sane lists', trulySanePlugins, 10],
  ["the dialect, with PyMdown's", everyPlugin, 20],
  ["CommonMark, with PyMdown's", [...extensionPlugins, ...pymdownxPlugins], 20]
])('the order of the plugins does not change the result, on %s', (_, plugins, count) => {
  const inOrder = htmlProcessor(plugins)
  for (let seed = 0; seed < runs(count); seed++) {
    const text = `Title: T\nwiki_end_url: .html\n\n${fullDocument(seed)}`
    const [expected, actual] = [inOrder, htmlProcessor(seeded(seed).shuffle(plugins))].map(
      (processor) => {
        const file = processor.processSync(text)
        return [file.value, file.data, file.messages.map(String)]
      }
    )
    expect(actual).toEqual(expected)
  }
})

test('generated ids are unique, and generated links have their targets', () => {
  const name = fc.constantFrom('a', 'a_1', 'A', 'a 1', '', '_1', 'fn:a', '漢', 'é"<', 'a_01', '%41')
  const block = fc.oneof(
    name.map((text) => `# ${text}`),
    name.map((label) => `## x[^${label}]\n\n[^${label}]: note`),
    name.map((label) => `> - y[^${label}]\n\n[^${label}]: ## ${label}`),
    name.map((title) => `=== "${title}"\n\n    # ${title}`),
    name.map((title) => `/// tab | ${title}\nb\n///`),
    fc.constantFrom('[TOC]', 'a\n/// figure-caption\nb\n///')
  )
  const processor = htmlProcessor([
    ...everyPlugin.map((plugin) =>
      plugin.name === 'remarkToc' ? plugin({permalink: true}) : plugin
    )
  ])
  check(
    fc.property(fc.array(block, {maxLength: 15}), (blocks) => {
      const html = String(processor.processSync(`\n${blocks.join('\n\n')}`))
      const ids = attributesOf(html, 'id')
      expect(ids).toEqual([...new Set(ids)])
      for (const href of attributesOf(html, 'href')) expect(ids).toContain(href.slice(1))
    }),
    300
  )
})

test('headings, labels, titles and header values never become markup', () => {
  const hostile = fc
    .array(
      fc.constantFrom(
        '"',
        "'",
        '>',
        '&lt;i&gt;',
        '\\<',
        ' onx=y ',
        '&quot;',
        '`<i>`',
        'a',
        '&#60;'
      ),
      {
        minLength: 1
      }
    )
    .map((parts) => parts.join(''))
  const processor = htmlProcessor(allPlugins)
  const known = ['class', 'href', 'id', 'title']

  check(
    fc.property(hostile, (text) => {
      const file = processor.processSync(
        `wiki_base_url: /${text}\nwiki_html_class: ${text}\n\n` +
          `# <i onx=y>a</i> ${text}\n\n## b {data-toc-label='&lt;i&gt;${text}'}`
      )
      const toc = elementsOf(parseFragment(file.data.pymd.toc))
      expect(toc.filter(({tagName}) => !['div', 'ul', 'li', 'a'].includes(tagName))).toEqual([])

      const body = processor.processSync(
        `wiki_base_url: /${text}\nwiki_html_class: ${text}\n\n` +
          `[[P]] X[^${text}]\n\n*[X]: ${text}\n\n[^${text}]: n`
      )
      const names = [...toc, ...elementsOf(parseFragment(String(body)))].flatMap(({attrs}) => attrs)
      expect(names.filter(({name}) => !known.includes(name))).toEqual([])
    }),
    200
  )
})

test('with any extensions, the sanitizer and safe mode leave no script in the body or the TOC', () => {
  const attack = fc.constantFrom(
    '<script>x</script>',
    '<img src=x onerror=x>',
    '[a](javascript:x)',
    '*a*{: onclick=x }',
    '[a](b){: href="java&#115;cript:x" }',
    '\n\n<div markdown="1" onclick="x">a</div>\n\n',
    '{@onclick=x}',
    '\n\n/// html | script\nx\n///\n\n',
    '\n\n/// details | a\n    attrs: {ontoggle: x}\n///\n\n',
    '\n\n=== "<img src=x onerror=x>"\n\n    a\n\n',
    '\n\n```a title="<script>x</script>" onclick="x"\nb\n```\n\n',
    '$</script><script>x$',
    '++"<img src=x onerror=x>"++',
    '[=5% "a"]{: onclick=x}',
    '{++<script>x</script>++}',
    '\n\n```{.a onclick=x}\nb\n```\n\n',
    '\n# '
  )
  const text = fc.array(fc.oneof(attack, attack, soup), {minLength: 2}).map((all) => all.join(''))
  const guard = fc.constantFrom('bleach', 'bleach(whitelist=pymd)', 'replace', 'remove', 'escape')
  const names = fc.subarray(extensionNames.filter((name) => name !== 'bleach'))

  check(
    fc.property(guard, names, fc.boolean(), text, (guard, names, dialect, text) => {
      const extensions = names.filter((name) => dialect || name !== 'legacy_em')
      const markdown = guard.startsWith('bleach')
        ? new Markdown({dialect, extensions: [...extensions, guard]})
        : new Markdown({dialect, extensions, safeMode: guard})
      const body = markdown.convert(`wiki_base_url: javascript:\n\n[[x]] ${text}`)

      for (const html of [body, markdown.toc, ...markdown.tocTokens.map((token) => token.html)]) {
        for (const {tagName, attrs} of elementsOf(parseFragment(html))) {
          expect(tagName).not.toBe('script')
          for (const {name, value} of attrs) {
            expect(`${name}=${value}`).not.toMatch(/^(?:on\w+=|(?:href|src)=\s*javascript:)/i)
          }
        }
      }
    }),
    300
  )
})

test('one processor on many files at once gives what fresh processors give', async () => {
  const pause = () => () => new Promise((resolve) => setTimeout(resolve))
  const plugins = everyPlugin.flatMap((plugin) => [plugin, () => pause()])
  const texts = Array.from({length: runs(16)}, (_, seed) => {
    const header = seed % 2 ? `wiki_base_url: /${seed}/\n\n` : '\n'
    return header + fullDocument(seed)
  })
  const result = (file) => [file.value, file.data, file.messages.map(String)]

  const shared = htmlProcessor(plugins).freeze()
  const files = await Promise.all(texts.map((text) => shared.process(text)))
  expect(files.map(result)).toEqual(
    texts.map((text) => result(htmlProcessor(everyPlugin).processSync(text)))
  )
})

test('a copy of a frozen processor gives the same page', () => {
  const text = fullDocument(7)
  const frozen = htmlProcessor(everyPlugin).freeze()
  expect(String(frozen().processSync(text))).toBe(String(frozen.processSync(text)))
})

test.each([
  ['quotes', '> '.repeat(10_000)],
  ['lists', `${'1. '.repeat(10_000)}a`],
  ['brackets', `${'['.repeat(10_000)}a${']'.repeat(10_000)}`],
  ['divs', '<div>'.repeat(10_000) + '</div>'.repeat(10_000)],
  ['divs with Markdown', '<div markdown="1">\n'.repeat(10_000)],
  ['notes', '[^a]: '.repeat(10_000)],
  ['definitions', 'a\n: b\n'.repeat(10_000)]
])('10,000 nested %s are refused', (_, text) => {
  expect(() => toHtml(text, everyPlugin)).toThrow('the limit `maxDepth` (200 levels)')
})

const long = 'x'.repeat(100_000)

test.each([
  ['remark-abbr', `${'A '.repeat(1000)}\n\n*[A]: ${long}`],
  ['remark-toc', `# ${long}\n\n${'[TOC]\n\n'.repeat(1000)}`],
  ['remark-wikilinks', `wiki_base_url: /${long}\n\n${'[[A]],'.repeat(1000)}`]
])('%s stops repeating long text, and says so', (source, text) => {
  const file = htmlProcessor(allPlugins).processSync(text)
  expect(file.messages).toMatchObject([{source, ruleId: 'repeat-limit'}])
  expect(file.value.length).toBeLessThan(5_000_000)
})
