import {readFileSync} from 'node:fs'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {findLanguage, guessLanguage, tokenize} from '../dist/index.js'
import {lexers} from '../dist/lexers/index.js'

const textOf = (lines) => lines.map((line) => line.map(({value}) => value).join('')).join('\n')

describe("tokens are Pygments'", () => {
  const cases = readFileSync(new URL('tokens.txt', import.meta.url), 'utf8')
    .split('\n=== ')
    .slice(1)

  test.each(cases.map((text) => /(.*)\n(.*(?:\n.*)*)\n$/.exec(text).slice(1)))(
    '%s',
    (name, marked) => {
      const lines = tokenize(marked.replace(/‹\w*›/g, ''), findLanguage(name))
      const mark = ({type, value}, index) => (type || index > 0 ? `‹${type}›${value}` : value)
      expect(lines.map((line) => line.map(mark).join('')).join('\n')).toBe(marked)
    }
  )
})

test.each([...Object.keys(lexers), 'ruby'])('tokens of %s add up to the code', (name) => {
  const piece = fc.constantFrom(
    ...'<>&"\'`\n\t {}[]()$/\\*#:=-|%!a1é😀\u2028',
    ...['&amp;', '<script>', '</span>', '$ ', '>>> ', 'PS> ', '```py\n', '{{', '"""', 'f"', '<<A'],
    ...['HTTP/1.1 200\n', 'FROM ', 'import ', 'def ']
  )
  const property = fc.property(fc.string({unit: piece, size: 'medium', maxLength: 30}), (code) => {
    expect(textOf(tokenize(`${code}\n`, findLanguage(name), {stripnl: false}))).toBe(code)
  })
  fc.assert(property, {seed: 1, numRuns: 300})
})

test.each([
  [{}, ' a\tb '],
  [{stripnl: false}, '\n a\tb \n'],
  [{stripall: true}, 'a\tb'],
  [{tabsize: 4}, ' a  b ']
])('lexer options %j', (options, expected) => {
  expect(textOf(tokenize('\r\n a\tb \r\n\r\n', undefined, options))).toBe(expected)
})

test('PHP starts at `<?php`, unless `startinline` is on', () => {
  const types = (code, options) =>
    tokenize(code, findLanguage('php'), options)[0].map(({type}) => type)
  expect(types('echo<?php echo?>echo')).toEqual(['x', 'cp', 'w', 'k', 'cp', 'x'])
  expect(types('echo', {startinline: true})).toEqual(['k'])
})

test('embedded languages do not multiply the work', () => {
  const code = '<script>\n<style>\n'.repeat(200).trim()
  expect(textOf(tokenize(code, findLanguage('vue')))).toBe(code)
})

test.each([
  ['#!/usr/bin/env python3\nx', 'python'],
  ['import os\nos.getcwd()', 'python'],
  ['<!doctype html>', 'html'],
  ['const a = 1', 'javascript'],
  ['a {\n  top: 0;\n}', 'css'],
  ['SELECT name FROM users WHERE id IN (SELECT id FROM admins) ORDER BY name', 'sql'],
  ['Build finished with 2 warnings', undefined],
  [`${'.\n'.repeat(1000)}import os`, undefined]
])('guess %#', (code, language) => {
  expect(guessLanguage(code)?.name).toBe(language)
})
