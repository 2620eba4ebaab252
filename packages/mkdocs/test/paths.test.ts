// The site's own arithmetic on paths, against the general tools that it stands in for.
import {posix} from 'node:path'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {stemOf} from '../dist/pages/locate.js'
import {exclusionsFor} from '../dist/pages/patterns.js'
import {followPath, relativeUrl} from '../dist/urls.js'

const names = ['a', 'ab', 'a.md', 'a.b.md', '.a', '.md', '..a', 'a.', 'templates', 'é b']
const pathOf = (steps) =>
  fc.array(fc.constantFrom(...steps), {minLength: 1, maxLength: 4}).map((all) => all.join('/'))
const file = pathOf(names)
const url = fc.oneof(
  file,
  file.map((path) => `${path}/`),
  fc.constant('')
)
const forAll = (...args) => fc.assert(fc.property(...args), {numRuns: 1000})

test('`followPath` joins', () => {
  forAll(file, pathOf([...names, '..', '..', '.', '']), (from, path) => {
    const joined = posix.join(posix.dirname(from), path).replace(/\/$/, '')
    expect(followPath(from, path)).toBe(joined)
  })
})

test('`relativeUrl` finds the shortest way', () => {
  forAll(url, url, (from, to) => {
    const way = posix.relative(`/${from.replace(/[^/]*$/, '')}`, `/${to}`) || '.'
    expect(relativeUrl(from, to)).toBe(/(?:^|\/)$/.test(to) ? `${way}/` : way)
  })
})

test('`stemOf` takes off the last ending', () => {
  forAll(file, (path) => {
    expect(stemOf(path)).toBe(posix.parse(path).name)
  })
})

test('the same files are left out with and without an `exclude_docs`', () => {
  const [without, withComment] = [exclusionsFor(undefined), exclusionsFor('# none')]
  forAll(file, (path) => {
    expect(without(path)).toBe(withComment(path))
  })
})
