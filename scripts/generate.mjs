// Rewrites the files that derive from the catalogue and from the packages' manifests.
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {derivedFiles} from './generate/index.mjs'
import {root} from './workspace.mjs'

for (const [name, derive] of Object.entries(derivedFiles)) {
  const path = join(root, name)
  writeFileSync(path, derive(readFileSync(path, 'utf8')))
}
