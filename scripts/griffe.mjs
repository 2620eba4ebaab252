// Runs the real Griffe on the tests' small package, and on sources that are broken or must not run.
//
// Usage: node scripts/griffe.mjs [COMMAND] [--write]
//
// The default command is `griffe`. `--write` renews the tests' committed dump.
import assert from 'node:assert/strict'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join, resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {loadSite} from '../packages/mkdocs/dist/index.js'
import {writeDump} from '../packages/mkdocstrings/dist/index.js'
import {root} from './workspace.mjs'

const fixture = join(root, 'packages/mkdocs/test/sites/mkdocstrings-pantry')
const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {write: {type: 'boolean'}}
})
const real = {griffe: positionals[0] ? resolve(positionals[0]) : 'griffe', cache: false}
const load = (folder, mkdocstrings, more) =>
  loadSite(folder, {pluginOptions: {mkdocstrings}, ...more})

if (values.write) {
  await writeDump((plugin) => load(fixture, real, {plugins: [plugin]}))
}

const folder = mkdtempSync(join(tmpdir(), 'pymd-griffe-check-'))
try {
  cpSync(fixture, folder, {recursive: true})
  await checkDump()
  await checkBadSources()
  assert.deepEqual(readdirSync(join(root, 'packages/mkdocstrings/python')), ['pymd_dump.py'])
  console.log('ok    Griffe gives what the committed dump has, and imports nothing')
} finally {
  rmSync(folder, {recursive: true})
}

async function checkDump() {
  const [fresh, committed] = [
    await load(folder, {...real, dump: false}),
    await load(folder, {griffe: false})
  ]
  assert.deepEqual([...fresh.messages, ...committed.messages].map(String), [])
  for (const {path} of fresh.pages) {
    assert.equal((await fresh.render(path)).html, (await committed.render(path)).html, path)
  }
}

async function checkBadSources() {
  const marker = join(folder, 'imported')
  const trap = `"""Fine."""\nopen(${JSON.stringify(marker)}, "w")\n`
  const files = {
    'docs/bad.md':
      '::: trap\n\n::: trap.broken.name\n\n::: torn\n\n::: absent_package\n\n::: loose.inner.f',
    'trap/__init__.py': trap,
    'trap/broken.py': '\ndef f(:',
    // A package needs no `__init__.py`, and can pass on all of its private twin.
    'loose/inner.py': 'from _loose import *',
    '_loose.py': 'def f(): "Found."',
    'torn.py': 'class',
    // Python would import these from the working folder, or from the `PYTHONPATH`.
    'griffe.py': trap,
    'sitecustomize.py': trap
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true})
    writeFileSync(join(folder, name), text)
  }

  const site = await load(folder, real, {env: {...process.env, PYTHONPATH: folder}})
  const {html, messages} = await site.render('bad.md')
  assert.match(html, /<p>Fine\.<\/p>.*<p>Found\.<\/p>/s)
  assert.deepEqual(
    messages.map(({line}) => line),
    [3, 5, 7]
  )
  assert.match(messages[0].reason, /trap\/broken\.py, line 2/)
  assert.match(messages[1].reason, /Syntax error.*torn\.py, line 1/)
  assert.match(messages[2].reason, /no package `absent_package`/)
  assert.equal(existsSync(marker), false)
}
