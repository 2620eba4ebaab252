import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {onTestFinished} from 'vitest'

/** A folder with these files that lasts for one test. */
export function folderWith(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'pymd-'))
  onTestFinished(() => rmSync(root, {recursive: true}))
  const path = (name) => join(root, name)
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), {recursive: true})
    writeFileSync(path(name), content)
  }
  return {root, path, read: (name, encoding = 'utf8') => readFileSync(path(name), encoding)}
}
