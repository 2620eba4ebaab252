import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import {readFixtures} from './fixtures.js'
import {normalizeHtml} from './html.js'
import {markdownProcessor, toHtml, toMarkdown} from './pipeline.js'
import {remarkDialect} from './plugins.js'
import {formatFaults, treesFaults} from './tree-checks.js'

/**
 * What must hold for every plugin, on each of its fixtures. Those under `dialect/` rely on the
 * reference's core syntax, so they are not tried on CommonMark.
 */
export function testPlugin(testUrl, plugin) {
  const fixtures = readFixtures(testUrl)

  describe.each(fixtures)('$name', ({name, input, html, options}) => {
    const bases = {
      'the dialect': [remarkDialect],
      ...(!name.startsWith('dialect') && {CommonMark: []})
    }
    const expectPage = (text, plugins) =>
      expect(normalizeHtml(toHtml(text, plugins))).toBe(normalizeHtml(html))

    describe.each(Object.entries(bases))('on %s', (_, base) => {
      const plugins = [...base, [plugin, options]]

      test('renders', () => expectPage(input, plugins))

      test('renders when called first', () => expectPage(input, [...base, plugin(options)]))

      test('renders with CRLF', () => expectPage(input.replaceAll('\n', '\r\n'), plugins))

      test('renders beside remark-gfm', () => {
        expectPage(input, [remarkGfm, ...plugins])
        expectPage(input, [...plugins, remarkGfm])
      })

      test('keeps its meaning through remark-stringify', () => {
        const processor = markdownProcessor(plugins)
        expectPage(toMarkdown(input, plugins), plugins)
        expectPage(processor.stringify(processor.parse(input)), plugins)
        expectPage(toMarkdown(input, [...plugins, remarkGfm]), plugins)
      })

      test('loses no text through remark-stringify, and is stable', () => {
        expect(formatFaults(markdownProcessor(plugins), input)).toEqual([])
      })

      test('makes valid trees with ordered, nested positions', () => {
        expect(treesFaults(markdownProcessor(plugins), input)).toEqual([])
      })
    })
  })

  test('an unknown option throws, in both call forms', () => {
    const message = new RegExp(`^${plugin.name}: unknown option \`colour\`; it accepts`)
    expect(() => plugin({colour: 1})).toThrow(message)
    expect(() => toHtml('a', [[plugin, {colour: 1}]])).toThrow(message)
  })
}

/** Run a test's body with the dialect and without it. */
export const onBothParsers = describe.each([
  ['on CommonMark', []],
  ['on the dialect', [remarkDialect]]
])
