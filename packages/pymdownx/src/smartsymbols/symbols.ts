import {textMatches, wordCharacter} from '@pymd/util'
import type {Settings} from './options.js'

/** A range of a text. Without a `symbol`, it is an ordinal number. */
export interface Found {
  start: number
  end: number
  symbol: string | undefined
}

/** Those of PyMdown Extensions. See NOTICE.md. */
const symbols = new Map([
  ['(tm)', '™'],
  ['(c)', '©'],
  ['(r)', '®'],
  ['+/-', '±'],
  ['=/=', '≠'],
  ['c/o', '℅'],
  ['-->', '→'],
  ['<--', '←'],
  ['<-->', '↔'],
  ...[...'¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞'].map(
    (fraction) => [fraction.normalize('NFKD').replace('⁄', '/'), fraction] as const
  )
])

/** Says `false` of a text that has no symbol, whatever stands beside it. */
export const mayHaveSymbol = textMatches(
  '(<>/0123456789',
  /\((?:tm|c|r)\)|<--|(?<=--)>|(?<=[+=c1-7])\/[-=o2-8]|\d(?:st|nd|rd|th)/y
)

/** The pattern of each option, given those for a word's character and for a digit. */
function patterns(word: string, digit: string): Record<keyof Settings, string> {
  const fractions = [...symbols.keys()].filter((typed) => /^\d/.test(typed))
  return {
    trademark: '\\(tm\\)',
    copyright: '\\(c\\)',
    registered: '\\(r\\)',
    plusminus: '\\+/-',
    arrows: '<--(?!-)>?|(?<!-)-->',
    notequal: '=/=',
    fractions: `(?<!${digit})(?:${fractions.join('|')})(?!${digit})`,
    // The suffix must fit the last digit, except in the teens.
    ordinalNumbers: `(?<!${word})(?!0\\d)\\d*(?:1st|2nd|3rd|(?:1\\d|[^\\D1-3])th)(?!${word})`,
    careOf: `(?<!${word})c/o(?!${word})`
  }
}

/** Make a function that finds the symbols that are on. */
export function symbolFinder(settings: Settings): (text: string) => Found[] {
  const compile = (word: string, digit: string): RegExp => {
    const wanted = Object.entries(patterns(word, digit)).filter(
      ([name]) => settings[name as keyof Settings]
    )
    return new RegExp(wanted.map(([, source]) => source).join('|') || '(?!)', 'gu')
  }
  // Unicode's classes are slow to compile, and most text has no symbol or is ASCII.
  const ascii = compile('\\w', '\\d')
  let unicode: RegExp | undefined

  return (text) => {
    if (text.search(ascii) === -1) return []
    const needsUnicode = /[^\0-\x7F]/.test(text)
    if (needsUnicode) unicode ??= compile(wordCharacter, '\\p{Nd}')
    return Array.from(text.matchAll((needsUnicode && unicode) || ascii), ({index, 0: typed}) => ({
      start: index,
      end: index + typed.length,
      symbol: symbols.get(typed)
    }))
  }
}
