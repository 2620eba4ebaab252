// Installs the packed packages beside real hosts. It builds each recipe of docs/content-layers.md as
// printed, and builds examples/wiki and follows its links in Chromium.
// Usage: node scripts/content-layers.mjs [HEADING | wiki]…
import assert from 'node:assert/strict'
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fromRoot} from './browser/commands.mjs'
import {install, Project} from './content-layers/project.mjs'
import {readRecipes} from './content-layers/read-recipes.mjs'
import {checks, pages} from './content-layers/recipes.mjs'
import {checkWiki} from './content-layers/wiki.mjs'

const recipes = readRecipes(fromRoot('docs/content-layers.md'))
assert.deepEqual([...recipes.keys()], Object.keys(checks), 'each recipe needs its check')
const all = {...checks, wiki: checkWiki}
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(all)
assert.ok(
  names.every((name) => Object.hasOwn(all, name)),
  `The names are ${Object.keys(all).join(', ')}.`
)

const folder = mkdtempSync(join(tmpdir(), 'pymd-content-layers-'))
const projects = names.map((name) => {
  const project = new Project(folder, name)
  if (name === 'wiki') return project.copy('examples/wiki')
  return project.write({...recipes.get(name), ...pages})
})

try {
  await install(folder)
  for (const [index, name] of names.entries()) {
    await all[name](projects[index])
    console.log(`ok    ${name}`)
  }
} catch (error) {
  console.error(`The projects stay in ${folder}.`)
  throw error
}
rmSync(folder, {recursive: true})
