// `Markdown` leaves out steps without work, and writes plain content without an HTML tree.
import {extensionNames, Markdown, markdown} from '@pymd/markdown'
import {addSteps} from '@pymd/util'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {check} from './support/fuzz.js'
import {anyText} from './support/mixes.js'

/** A step of someone else's, beside which no shortcut is taken. */
function stepOf(run) {
  return function plugin() {
    return addSteps(this, {name: 'other', priority: 1000, run})
  }
}

test.each([
  ["Python-Markdown's", extensionNames.filter((name) => !/^(?:bleach|nl2br|pymdownx)/.test(name))],
  ['all', extensionNames.filter((name) => name !== 'bleach')]
])('with %s extensions, the shortcuts change no byte', (_, names) => {
  const extensionConfigs = {toc: {permalink: true}}
  const [short, long] = [names, [...names, stepOf(() => {})]].map(
    (extensions) => new Markdown({extensions, extensionConfigs})
  )
  const resultOf = (converter, text) => [converter.convert(text), converter.messages.map(String)]
  check(
    fc.property(anyText, (text) => {
      expect(resultOf(short, text)).toEqual(resultOf(long, text))
    }),
    150
  )
})

test("our steps get the work that someone else's step makes", () => {
  const sign = stepOf((tree) => {
    tree.children[0].children[0].value += ' (c)'
  })
  expect(markdown('Mine', {extensions: ['pymdownx.smartsymbols', sign]})).toBe('<p>Mine ©</p>')
})
