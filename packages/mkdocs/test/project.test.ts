import {expect, test} from 'vitest'
import {folderWith} from '../../markdown/test/support/folder.js'
import {loadSite} from '../dist/index.js'
import {emptyFiles} from './support/site.js'

/** Load a site in `outer/web`, which has no repository, with a plugin that reads one file. */
function reading(path, ...marks) {
  const folder = folderWith({
    'outer/web/mkdocs.yml': 'site_name: S',
    ...emptyFiles('outer/web/docs/index.md', 'outer/a.md', 'b.md', ...marks)
  })
  const plugins = [{name: 'a', files: (_, {read}) => void read(path)}]
  return loadSite(folder.path('outer/web'), {plugins})
}

test.each(['pyproject.toml', 'package.json', 'CHANGELOG.md'])(
  '%s marks the folder above the configuration as the project',
  async (mark) => {
    const {watch} = await reading('../a.md', `outer/${mark}`)
    expect(watch).toContainEqual(expect.stringMatching(/outer.a\.md$/))
  }
)

test.each([
  ['without a mark', '../a.md', []],
  ['beside a project of its own', '../a.md', ['outer/setup.py', 'outer/web/setup.py']],
  ['two folders up', '../../b.md', ['setup.py', 'outer/setup.py']]
])('a file %s is not read', async (_, path, marks) => {
  await expect(reading(path, ...marks)).rejects.toThrow(/is outside the project/)
})
