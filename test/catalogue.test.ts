import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {extensionNames, Markdown} from '@pymd/markdown'
import {describe, expect, test} from 'vitest'
import {extensions} from '../scripts/catalogue.mjs'
import {derivedFiles} from '../scripts/generate/index.mjs'
import {pythonName} from '../scripts/generate/options-table.mjs'
import {readPackages, root} from '../scripts/workspace.mjs'

test.each(Object.entries(derivedFiles))('`pnpm generate` leaves %s as it is', (name, derive) => {
  const text = readFileSync(join(root, name), 'utf8')
  expect(text).toBe(derive(text))
})

test('`extensionNames` is the catalogue', () => {
  expect([...extensionNames]).toEqual(extensions.map(({name}) => name))
})

test('the catalogue has every plugin', () => {
  const packages = readPackages()
    .map(({manifest}) => manifest.name)
    .filter((name) => /^@pymd\/remark-(?!dialect)/.test(name))
  const source = join(root, 'packages/pymdownx/src')
  const subpaths = readdirSync(source, {recursive: true})
    .filter((folder) => folder !== 'slugs' && existsSync(join(source, folder, 'index.ts')))
    .map((folder) => `@pymd/pymdownx/${folder.replaceAll('\\', '/')}`)
  const listed = extensions.flatMap(({from}) => from ?? [])
  expect(listed.sort()).toEqual([...packages, ...subpaths].sort())
})

describe.each(extensions.filter(({schema}) => Object.keys(schema).length > 0))(
  '$name',
  ({name, schema, about}) => {
    // The error for a wrong value shows which option a name has reached.
    test.each(Object.keys(schema))("takes `%s` in Python's spelling", (option) => {
      const config = {[pythonName(option, about)]: Symbol('fits no option')}
      expect(() => new Markdown({extensions: [[name, config]]})).toThrow(`\`${option}\` accepts`)
    })
  }
)
