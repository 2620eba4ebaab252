import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {findLanguage, guessLanguage, tokenize} from '../dist/index.js'

const textOf = (lines) => lines.map((line) => line.map(({value}) => value).join('')).join('\n')

describe('tokens', () => {
  test.each([
    ['py3', 'from a.b import c', 'kn:from nn:a nn:. nn:b kn:import n:c'],
    [
      'python',
      "def f(self): return 'a' in 1.5 # c",
      "k:def nf:f p:( bp:self p:): k:return s1:'a' ow:in mf:1.5 c1:# c"
    ],
    ['JS', 'const a = "b" /* c */', 'kd:const nx:a o:= s2:"b" cm:/* c */'],
    ['shell', 'A=b echo $A', 'nv:A nb:echo nv:$A'],
    ['console', '$ ls\nout', 'gp:$  go:out'],
    ['json', '{"a": null}', 'p:{ nt:"a" p:: kc:null p:}'],
    ['html', '<b>&amp;</b>', 'p:< nt:b p:> ni:&amp; p:</ nt:b p:>'],
    ['c', '#endif', 'cp:#endif'],
    ['udiff', '-a\n+b', 'gd:-a gi:+b']
  ])('%s: %j', (name, code, expected) => {
    const tokens = tokenize(code, findLanguage(name))
      .flat()
      .filter(({type}) => type)
    expect(tokens.map(({type, value}) => `${type}:${value}`).join(' ')).toBe(expected)
  })

  test('add up to the code', () => {
    const piece = fc.constantFrom(...'<>&"\'`\n\t {}$/*#a1é😀', '&amp;', '<script>', '</span>')
    const language = fc.constantFrom('python', 'xml', 'javascript', 'bash', 'yaml', 'markdown')
    const property = fc.property(
      fc.string({unit: piece, size: 'medium'}),
      language,
      (code, name) => {
        expect(textOf(tokenize(code, findLanguage(name), {stripnl: false}))).toBe(
          code.replace(/\n$/, '')
        )
      }
    )
    fc.assert(property, {seed: 1, numRuns: 300})
  })

  test('a long block is highlighted to its end, except for very long lines', () => {
    const long = 'pass;'.repeat(5000)
    const code = `${'if a:\n    pass\n\n'.repeat(2000)}${long}\npass`
    const lines = tokenize(code, findLanguage('python'))
    expect(textOf(lines)).toBe(code)
    expect(lines.slice(-2)).toEqual([[{type: '', value: long}], [{type: 'k', value: 'pass'}]])
  })

  test('embedded languages do not multiply the work', () => {
    const code = '<script>\n<style>\n'.repeat(200)
    expect(textOf(tokenize(code, findLanguage('xml')))).toBe(code.trim())
  })
})

describe('guessing', () => {
  test.each([
    ['#!/usr/bin/env python3\nx', 'python'],
    ['import os\nos.getcwd()', 'python'],
    ['<!doctype html>', 'xml'],
    ['SELECT name FROM users WHERE id IN (SELECT id FROM admins) ORDER BY name', 'sql'],
    ['Build finished with 2 warnings', undefined],
    [`${'.\n'.repeat(1000)}import os`, undefined]
  ])('case %#', (code, language) => {
    expect(guessLanguage(code)?.name).toBe(language)
  })
})
