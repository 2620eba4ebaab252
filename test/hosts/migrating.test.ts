import {readFileSync} from 'node:fs'
import {extensionNames, Markdown} from '@pymd/markdown'
import rehypeBleach from '@pymd/rehype-bleach'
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

const rows = table('| Extension | Package |').map(([[name], [from], python, own]) => ({
  name,
  from,
  python,
  own
}))
const withConfig = (name) => (config) => new Markdown({extensions: [[name, config]]})
const fitsNoOption = Symbol('value')

test('the table has every extension', () => {
  expect(rows.map(({name}) => name)).toEqual([...extensionNames])
})

test.each(rows.filter(({name}) => name !== 'extra'))(
  'the table has every option of $name',
  async ({name, from, python, own}) => {
    const {schema} = await import(from)
    const create = name === 'bleach' ? rehypeBleach : withConfig(name)
    expect(own.toSorted()).toEqual((schema ? Object.keys(schema) : acceptedBy(create)).toSorted())

    // The error for a wrong value shows which option a Python name has reached.
    expect(python).toHaveLength(own.length)
    for (const [index, given] of python.entries()) {
      expect(() => withConfig(name)({[given]: fitsNoOption})).toThrow(`\`${own[index]}\` accepts`)
    }
  }
)

test('the table has every option of Markdown', () => {
  const options = table('| In Python | In camelCase |')
  const names = acceptedBy((given) => new Markdown(given))
  expect(options.map(([, [name]]) => name).toSorted()).toEqual(names.toSorted())
  for (const [[python], [name]] of options) {
    expect(() => new Markdown({[python ?? name]: fitsNoOption})).toThrow(`\`${name}\` accepts`)
  }
})
