import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {readFixtures} from '../../../test/support/fixtures.js'
import {normalizeHtml} from '../../../test/support/html.js'
import remarkPymd, {markdown} from '../dist/index.js'

describe.each(readFixtures(import.meta.url))('$name', ({name, input, html, options}) => {
  const {output_format: _, ...presetOptions} = options
  const preset = unified().use(remarkParse).use(remarkPymd, presetOptions)

  test('has the bytes of Python-Markdown', () => {
    expect(markdown(input, options)).toBe(html.trim())
  })

  test('keeps its meaning through remark-stringify', () => {
    const written = String(preset().use(remarkStringify).processSync(input))
    expect(normalizeHtml(markdown(written, options))).toBe(normalizeHtml(html))
  })

  // `remark-rehype` percent-encodes URLs, and `rehype-stringify` shortens boolean attributes.
  if (/blocks|flags/.test(name)) return
  test('is the same with the preset', () => {
    const raw = {allowDangerousHtml: true}
    const file = preset().use(remarkRehype, raw).use(rehypeStringify, raw).processSync(input)
    expect(normalizeHtml(String(file))).toBe(normalizeHtml(html))
  })
})
