// Changes each kind of thing that a page depends on, in a Starlight site installed from tarballs.
// A build with the cache must then give the same files and warnings as one without.
// Usage: node scripts/cached-build.mjs [FOLDER], where a folder keeps the installation for the next run.
import assert from 'node:assert/strict'
import {createHash} from 'node:crypto'
import {cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, relative, resolve} from 'node:path'
import {install} from './starlight-sites/install.mjs'
import {root} from './workspace.mjs'

const [kept] = process.argv.slice(2)
const folder = kept ? resolve(kept) : mkdtempSync(join(tmpdir(), 'pymd-cached-build-'))
const project = join(folder, 'kiln')
const astro = install(join(folder, 'install'))
const write = (path, text) => writeFileSync(join(project, path), text)

rmSync(project, {recursive: true, force: true})
cpSync(join(root, 'packages/starlight/test/sites/kiln'), project, {recursive: true})
cpSync(join(root, 'examples/starlight/src'), join(project, 'src'), {recursive: true})
edit('mkdocs.yml', /$/, '  - pymdownx.snippets\n')
write('cone.txt', 'Cone six')
write('docs/cones.md', '# Cones\n\n--8<-- "cone.txt"\n\n"Read" [on](glazes.md).\n')
write(
  'mark.js',
  `export default () => (tree, file) => {
  if (tree.children.length === 0) return
  console.log('Made', file.stem)
  tree.children.push({type: 'text', value: 'Fired once'})
}`
)
write(
  'astro.config.js',
  `import {unified} from '@astrojs/markdown-remark'
import starlight from '@astrojs/starlight'
import mkdocs from '@pymd/starlight'
import mark from './mark.js'

export default {
  cacheDir: 'cache',
  markdown: {processor: unified({rehypePlugins: [mark]})},
  integrations: [mkdocs(starlight)]
}`
)

let last = build()
const all = last.made
assert.match(String(last.warnings), /cones\.md.*glazes\.md/)

const store = 'cache/data-store.json'
// Each has the pages that must be made again, and says whether the site must come out changed.
const changes = [
  ['nothing', [], false],
  ['a page', ['gather'], true, 'docs/gather.md', 'Older', 'Newer'],
  ['a snippet', ['cones'], true, 'cone.txt', 'six', 'ten'],
  ['the navigation', [], true, 'mkdocs.yml', /^/, 'nav: [cones.md, index.md]\n'],
  ['an extension', all, true, 'mkdocs.yml', /$/, '  - smarty\n'],
  ["a plugin's module", all, true, 'mark.js', 'once', 'twice'],
  ['a page in the cache', ['cones'], false, store, 'Cone ten', 'Cone two'],
  // The cache has it once, for its own page and for the link on the next.
  ['a title in the cache', ['cones', 'index'], false, store, '"Cones"', '"Bones"'],
  ['the syntax of the cache', all, false, store, /.{100}$/s, '']
]
for (const [name, made, changesSite, ...change] of changes) {
  if (change.length > 0) edit(...change)
  const cached = build()
  assert.deepEqual(cached.made, made, `The pages made after a change to ${name}`)
  assert.equal(String(cached.files) !== String(last.files), changesSite, name)
  if (changesSite) {
    rmSync(join(project, 'cache'), {recursive: true})
    last = build()
    assert.deepEqual(last.made, all)
  }
  assert.deepEqual([cached.files, cached.warnings], [last.files, last.warnings], name)
  console.log(`ok    after a change to ${name}, a cached build is as a fresh one`)
}
if (!kept) rmSync(folder, {recursive: true})

function edit(path, from, to) {
  const text = readFileSync(join(project, path), 'utf8')
  assert.notEqual(text.replace(from, to), text, `${path} has no ${from}`)
  write(path, text.replace(from, to))
}

function build() {
  const {status, log} = astro(project, ['build'])
  assert.equal(status, 0, log)
  const dist = join(project, 'dist')
  const files = readdirSync(dist, {recursive: true, withFileTypes: true})
    .filter((entry) => entry.isFile())
    .map(({parentPath, name}) => join(parentPath, name))
    .map((path) => `${relative(dist, path)} ${digestOf(path)}`)
  return {
    files: files.sort(),
    made: (log.match(/(?<=^Made ).*/gm) ?? []).sort(),
    warnings: log.match(/\[(?:WARN|ERROR)\].*/g) ?? []
  }
}

function digestOf(path) {
  return createHash('sha1').update(readFileSync(path)).digest('hex')
}
