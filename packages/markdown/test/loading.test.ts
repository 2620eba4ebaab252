import {spawnSync} from 'node:child_process'
import {cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {expect, onTestFinished, test} from 'vitest'

function run(args, env = {}) {
  return spawnSync(process.execPath, args, {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: {...process.env, ...env},
    encoding: 'utf8',
    input: 'a'
  })
}

/** What a run prints, and which of the heavy parts it has loaded by its end. */
function heavyParts(args) {
  const {stdout, stderr} = run(['--require', './test/support/list-loaded.cjs', ...args])
  expect(stderr).toContain('shared-core.cjs')
  const heavy = ['bleach', 'highlighter', 'highlight.js', 'yaml', 'iconv', 'emoji']
  const files = stderr.split('\n').filter((file) => !file.includes('shared-'))
  return {stdout, loaded: heavy.filter((name) => files.some((file) => file.includes(name)))}
}

test.each([
  [['-x', 'extra', '-x', 'toc'], []],
  [['-x', 'bleach'], ['bleach']],
  [['--safe-mode', 'escape'], ['bleach']]
])('pymd %j loads, of the heavy parts, %j', (flags, loaded) => {
  expect(heavyParts(['dist/cli.js', ...flags])).toEqual({stdout: '<p>a</p>', loaded})
})

test('the command writes nothing into its package, and runs the bundle as it is now', () => {
  const folder = mkdtempSync(join(tmpdir(), 'pymd-bundle-'))
  onTestFinished(() => rmSync(folder, {recursive: true}))
  cpSync(new URL('../dist/node', import.meta.url), join(folder, 'node'), {
    recursive: true,
    filter: (path) => !path.endsWith('.map')
  })
  cpSync(new URL('../dist/cli.js', import.meta.url), join(folder, 'cli.mjs'))
  const files = readdirSync(folder, {recursive: true})
  const help = () => run([join(folder, 'cli.mjs'), '--help']).stdout

  expect(run([join(folder, 'cli.mjs')]).stdout).toBe('<p>a</p>')
  expect(help()).toContain('Usage')
  expect(readdirSync(folder, {recursive: true})).toEqual(files)

  const command = join(folder, 'node/command.cjs')
  writeFileSync(command, readFileSync(command, 'utf8').replace('Usage:', 'USAGE:'))
  expect(help()).toContain('USAGE')
})

test('importing the library loads no extension and no heavy part', () => {
  const {stderr} = run(['--require', './test/support/list-loaded.cjs', 'dist/index.js'])
  expect(stderr).not.toContain('extension-')
  expect(heavyParts(['dist/index.js']).loaded).toEqual([])
})

test('the bundle has the exports of the modules', async () => {
  const [bundle, modules] = [await import('../dist/index.js'), await import('../dist/library.js')]
  expect(Object.keys(bundle)).toEqual(Object.keys(modules))
  expect(bundle.extensionNames).toEqual(modules.extensionNames)
  expect([bundle.Markdown.name, bundle.default.name]).toEqual(['Markdown', 'remarkPymd'])
  expect(() => bundle.markdown('aa', {maxLength: 1})).toThrow(modules.LimitError)
})

test('under the conditions of a browser, the library imports no built-in of Node', () => {
  const code = `import {Markdown} from '@pymd/markdown'
    const md = new Markdown({extensions: ['bleach']})
    console.log(md.convert('*a*'))
    try { md.convertFile('a.md') } catch (error) { console.log(error.message) }`
  const hooks = new URL('support/hooks.mjs', import.meta.url).href
  const {stdout, stderr} = run(['--import', hooks, '--input-type=module', '--eval', code], {
    CONDITIONS: 'worker,browser,import'
  })
  expect(stdout).toMatch(/^<p><em>a<\/em><\/p>\nFiles can only be converted in Node.js/)
  expect(stderr).toContain('/unified/')
  expect(stderr.match(/^node:.*/gm)).toBeNull()
})

test.each([
  ['markdown', "entry.markdown('a', {extensions: ['tco']})", 'src/options/names.ts', 'unknown'],
  ['mkdocs', 'await entry.loadSite(3)', 'src/config.ts', 'expected the path']
])('an uncaught error of %s is short, and maps to its source', (name, call, source, reason) => {
  const program = `import * as entry from '../${name}/dist/index.js'; ${call}`
  const args = ['--input-type=module', '--eval', program]
  const [, shownCode] = run(args).stderr.split('\n')
  expect(shownCode).toContain(reason)
  expect(shownCode.length).toBeLessThan(1000)

  const [place, shownSource] = run(['--enable-source-maps', ...args]).stderr.split('\n')
  expect(place).toContain(source)
  expect(shownSource).toMatch(new RegExp(`^ +throw new TypeError\\(.*${reason}`))
})
