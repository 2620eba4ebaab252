import {readFileSync} from 'node:fs'
import {Markdown} from '@pymd/markdown'
import {expect, test} from 'vitest'

const page = readFileSync(new URL('../../docs/migrating.md', import.meta.url), 'utf8')

/** The rows of the table with this first line, each cell as the list of its code spans. */
function table(head) {
  const [lines] = page.slice(page.indexOf(head)).trim().split('\n\n')
  const spans = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, name]) => name)
  return lines
    .split('\n')
    .slice(2)
    .map((line) => line.split('|').slice(1, -1).map(spans))
}

/** What the error for an unknown option lists: the keys of a schema that is not exported. */
function acceptedBy(create) {
  try {
    create({unknown: true})
  } catch ({message}) {
    const [, names] = /it accepts (.*)/.exec(message)
    return names === 'no options' ? [] : names.split(', ')
  }
  throw new Error('An unknown option was accepted')
}

const fitsNoOption = Symbol('value')

test('the table has every option of Markdown', () => {
  const options = table('| In Python | In camelCase |')
  const names = acceptedBy((given) => new Markdown(given))
  expect(options.map(([, [name]]) => name).toSorted()).toEqual(names.toSorted())
  for (const [[python], [name]] of options) {
    expect(() => new Markdown({[python ?? name]: fitsNoOption})).toThrow(`\`${name}\` accepts`)
  }
})
