import {LimitError, Markdown} from '@pymd/markdown'
import {expect, test} from 'vitest'
import {amplifiers, everything, expand} from './support/amplifiers.js'

const markdown = new Markdown(everything)

test.each(Object.entries(amplifiers))('100 KB of %s give 5 MB at most', (_, shape) => {
  const text = expand(shape)
  expect(Buffer.byteLength(text)).toBeGreaterThan(95_000)
  let html = ''
  try {
    html = markdown.convert(text)
  } catch (error) {
    expect(error).toBeInstanceOf(LimitError)
    expect(error.message).toMatch(/budget|`max(?:Depth|Length)`/)
  }
  expect(Buffer.byteLength(html)).toBeLessThanOrEqual(5_000_000)
})

test('all that repeats draws on one budget', () => {
  const options = {extensions: ['abbr', 'toc']}
  const long = 'x'.repeat(10_000)
  const abbreviations = `${'A '.repeat(150)}\n\n*[A]: ${long}\n\n`
  const contents = `# ${long}\n\n${'[TOC]\n\n'.repeat(70)}`
  const warningsFor = (text) => {
    const converter = new Markdown(options)
    converter.convert(text)
    return converter.messages.map(({ruleId}) => ruleId)
  }
  expect([abbreviations, contents].map(warningsFor)).toEqual([[], []])
  expect(warningsFor(abbreviations + contents)).toEqual(['repeat-limit'])
  // A longer document may repeat more.
  expect(warningsFor(abbreviations + contents + 'text '.repeat(40_000))).toEqual([])
})
