import {expect, test} from 'vitest'
import {webAddress, withAbsoluteLinks, withRepository} from '../scripts/release/repository.mjs'
import {readPackages} from '../scripts/workspace.mjs'

const repository = 'https://example.com/o/r'

test.each([
  [repository, repository],
  [{url: `git+${repository}.git`}, repository],
  ['git@example.com:o/r.git', repository],
  ['git+ssh://git@example.com/o/r.git', repository],
  ['gitlab:o/r', 'https://gitlab.com/o/r'],
  ['', undefined]
])('the repository %j is at %s', (field, address) => {
  expect(webAddress(field)).toBe(address)
})

test('a repository that is no address is refused', () => {
  expect(() => webAddress('soon')).toThrow(/must be the URL of a repository/)
})

test("a packed README's links are absolute, and its code stays", () => {
  const text = '[a](../toc#use) [![b](b.png)](c.md) [d](#d) `[e](e.md)`'
  expect(withAbsoluteLinks(text, repository, 'packages/meta/README.md')).toBe(
    `[a](${repository}/blob/HEAD/packages/toc#use) [![b](${repository}/raw/HEAD/packages/meta/b.png)](${repository}/blob/HEAD/packages/meta/c.md) [d](#d) \`[e](e.md)\``
  )
})

test('a manifest gets its place in the repository', () => {
  expect(JSON.parse(withRepository('{}', repository, 'toc')).repository).toEqual({
    type: 'git',
    url: `git+${repository}.git`,
    directory: 'packages/toc'
  })
})

test.each(readPackages())('$id is ready for a registry', ({manifest}) => {
  expect(manifest.exports['./package.json']).toBe('./package.json')
  expect(manifest.files).toContain('CHANGELOG.md')
  expect(manifest.engines.node).toMatch(/^>=(?:20\.19|22\.)/)
  const hosts = Object.entries(manifest.peerDependencies ?? {}).filter(([name]) =>
    /astro/.test(name)
  )
  expect(hosts.join()).not.toMatch(/[>*]/)
})
