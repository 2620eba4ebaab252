import {chmodSync, readdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {loadSite} from '../../dist/index.js'
import {siteFolder} from '../support/site.js'

export const pantry = fileURLToPath(new URL('../sites/mkdocstrings-pantry', import.meta.url))

/** The files of the package `pantry`, and its dump. */
export function pantryFiles() {
  const sources = readdirSync(join(pantry, 'src'), {recursive: true}).map((path) => `src/${path}`)
  return Object.fromEntries(
    [...sources, '.pymd/api.jsonl']
      .filter((path) => statSync(join(pantry, path)).isFile())
      .map((path) => [path, readFileSync(join(pantry, path), 'utf8')])
  )
}

/** A site with these pages about `pantry`, which is read from its dump. */
export function apiSite(
  docs,
  {plugin = {}, settings = '', plugins = [], files = {}, own = {}} = {}
) {
  const list = JSON.stringify([...plugins, {mkdocstrings: plugin}])
  const folder = siteFolder(`plugins: ${list}\n${settings}`, docs, {...pantryFiles(), ...files})
  return loadSite(folder.root, {pluginOptions: {mkdocstrings: {griffe: false, ...own}}})
}

/** A page that has one directive. */
export async function entryOf(identifier, options = {}, more = {}) {
  const text = `::: ${identifier}\n    options: ${JSON.stringify(options)}\n`
  return (await apiSite({'index.md': text}, more)).render('index.md')
}

/** A stand-in for `griffe` that notes each call in `calls`, and prints the dump of `pantry`. */
export const fakeGriffe = `#!${process.execPath}
const {appendFileSync, readFileSync} = require('node:fs')
const call = {args: process.argv.slice(2), cwd: process.cwd(), path: process.env.PYTHONPATH}
appendFileSync(__dirname + '/calls', JSON.stringify(call) + '\\n')
if (call.args.at(-1) !== 'pantry') {
  console.error('Traceback\\nLoadingError: Syntax error: invalid syntax (__init__.py, line 3)')
  process.exit(1)
}
const [line] = readFileSync(${JSON.stringify(join(pantry, '.pymd/api.jsonl'))}, 'utf8').split('\\n')
console.log(JSON.stringify({pantry: {pymd: JSON.stringify(JSON.parse(line).dump)}}))
`

/** A project with the sources of `pantry`, no dump, and that stand-in in its virtual environment. */
export function projectWithGriffe(docs, files = {}) {
  const {'.pymd/api.jsonl': _, ...sources} = pantryFiles()
  const all = {...sources, '.venv/bin/griffe': fakeGriffe, '.venv/bin/calls': '', ...files}
  const folder = siteFolder('plugins: [mkdocstrings]', docs, all)
  chmodSync(folder.path('.venv/bin/griffe'), 0o755)
  const env = {PATH: '', XDG_CACHE_HOME: folder.path('cache'), PYTHONPATH: folder.root}
  return {
    ...folder,
    load: (options = {}) => loadSite(folder.root, {env, ...options}),
    calls: () =>
      folder
        .read('.venv/bin/calls')
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line))
  }
}

export function idsOf(tokens) {
  return tokens.flatMap(({id, children}) => [id, ...idsOf(children)])
}

export function textOf(html) {
  return html
    .replace(/<[^>]*>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&')
}

export function wordsOf(html) {
  return textOf(html).replace(/\s+/g, ' ').trim()
}

export function reasonsOf({messages}) {
  return messages.filter(({level}) => level !== 'info').map(({reason}) => reason)
}
