import {expect, test} from 'vitest'
import {generateNested} from '../../../../test/support/generate-nested.js'
import {normalizeHtml} from '../../../../test/support/html.js'
import {markdownProcessor, toHtml, toMarkdown} from '../../../../test/support/pipeline.js'
import {onBothParsers} from '../../../../test/support/plugin-suite.js'
import {treesFaults} from '../../../../test/support/tree-checks.js'
import remarkAdmonition from '../../../admonition/dist/index.js'
import {Markdown} from '../../../markdown/dist/index.js'
import remarkToc from '../../../toc/dist/index.js'
import remarkBlocksTab from '../../src/blocks/tab/index.js'
import remarkDetails from '../../src/details/index.js'
import remarkTabbed from '../../src/tabbed/index.js'
import remarkTasklist from '../../src/tasklist/index.js'

const inputIds = (html) => Array.from(html.matchAll(/<input[^>]* id="([^"]*)"/g), ([, id]) => id)

onBothParsers('%s', (_, base) => {
  test('an id starts with that of the nearest heading above, in any order of plugins', () => {
    const text = '=== "A"\n\n# One\n\n=== "A"\n    # Two\n\n    === "A"\n\n=== "B"\n\n===! "A"\n'
    const tabs = remarkTabbed({slugify: 'ascii', combineHeaderSlug: true})
    for (const plugins of [
      [remarkToc, tabs],
      [tabs, remarkToc]
    ]) {
      const ids = inputIds(toHtml(text, [...base, ...plugins]))
      expect(ids).toEqual(['a', 'one-a', 'two-a', 'one-b', 'one-a_1'])
    }
  })

  test("a tab never takes a heading's id", () => {
    const plugins = [...base, remarkToc, remarkTabbed({slugify: (text) => text.toLowerCase()})]
    expect(inputIds(toHtml('=== "Oak"\n\n=== ""\n\n# Oak', plugins))).toEqual(['oak_1', '_1'])
  })

  test('the sets of both syntaxes are counted together', () => {
    const text = '=== "A"\n\nText.\n\n/// tab | B\n///\n'
    const plugins = [...base, remarkBlocksTab, remarkTabbed]
    expect(inputIds(toHtml(text, plugins))).toEqual(['__tabbed_1_1', '__tabbed_2_1'])
    expect(toMarkdown(text, plugins)).toBe(text)
  })

  test('the parsed tree has sets of tabs with titles', () => {
    const [set] = markdownProcessor([...base, remarkTabbed]).parse('===+ "A"\n    b').children
    expect(set).toMatchObject({
      type: 'tabSet',
      children: [{type: 'tab', selected: true, children: [{type: 'tabTitle'}, {type: 'paragraph'}]}]
    })
  })

  test('nested documents give valid trees, and keep their meaning when formatted', () => {
    const tabs = remarkTabbed({alternateStyle: true})
    const plugins = [...base, remarkAdmonition, remarkDetails, remarkTasklist, tabs]
    for (let seed = 0; seed < 8; seed++) {
      const text = generateNested(seed, {sloppy: false})
      expect(treesFaults(markdownProcessor(plugins), text)).toEqual([])
      const [before, after] = [text, toMarkdown(text, plugins)].map((page) => toHtml(page, plugins))
      expect(normalizeHtml(after)).toBe(normalizeHtml(before))
    }
  })
})

test.each([false, true])('`pymdWhitelist` keeps all markup (alternate style: %s)', (alternate) => {
  const text = '=== "A"\n    ???+ note\n        - [x] b\n\n=== "C"\n'
  const extensions = [
    ['pymdownx.tabbed', {alternate_style: alternate}],
    ['pymdownx.tasklist', {custom_checkbox: alternate}],
    'pymdownx.details'
  ]
  const [plain, clean] = [[], ['bleach(whitelist=pymd)']].map((more) =>
    normalizeHtml(new Markdown({extensions: [...extensions, ...more]}).convert(text))
  )
  expect(plain).toContain('<input checked="" id="__tabbed_1_1"')
  expect(clean).toBe(plain)
})
