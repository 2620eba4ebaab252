import {packageManifests, rootManifest, testManifest} from './manifests.mjs'
import {optionsTable} from './options-table.mjs'
import {pymdownxIndex} from './pymdownx-index.mjs'
import {whitelist} from './whitelist.mjs'

/** For each derived file, a function from its text to what that should be. */
export const derivedFiles = {
  ...packageManifests(),
  'docs/migrating.md': optionsTable,
  'package.json': rootManifest,
  'packages/bleach/src/extension-markup.ts': whitelist,
  'packages/pymdownx/src/index.ts': pymdownxIndex,
  'test/package.json': testManifest
}
