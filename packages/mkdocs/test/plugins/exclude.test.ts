import {expect, test} from 'vitest'
import {siteOf} from './nav-support.js'

test('drops the files that match, from the start of their paths', async () => {
  const site = await siteOf(
    `plugins: [{exclude: {glob: ['a/*', '*.tmp', '[bc].md'], regex: ['e', '(?P<f>f)\\.md\\Z']}}]`,
    'a/x/y.md b.md ee.md f.md q/b.md q/e.md q/z.tmp z.png'
  )
  expect([...site.pages, ...site.files].map(({path}) => path)).toEqual([
    'q/b.md',
    'q/e.md',
    'z.png'
  ])
})

test('refuses a bad pattern at its line', async () => {
  await expect(siteOf("plugins:\n- exclude:\n    regex: ['(']", 'a.md')).rejects.toThrow(
    /mkdocs\.yml:4: `regex` must be a list of valid patterns \(cannot read the pattern "\("/
  )
})
