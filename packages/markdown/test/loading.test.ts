import {spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'

function trace(args, env = {}) {
  const hooks = new URL('support/hooks.mjs', import.meta.url).href
  return spawnSync(process.execPath, ['--import', hooks, ...args], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: {...process.env, ...env},
    encoding: 'utf8',
    input: 'a'
  })
}

test.each([
  [['-x', 'extra', '-x', 'toc'], []],
  [['-x', 'bleach'], ['bleach']],
  [['--safe-mode', 'escape'], ['bleach']],
  [['-x', 'codehilite'], ['codehilite']]
])('pymd %j loads, of the heavy modules, %j', (flags, expected) => {
  const {stdout, stderr} = trace(['dist/cli.js', ...flags])
  const heavy = ['bleach', 'codehilite', 'highlight.js', 'yaml', 'vfile-reporter']
  expect(stdout).toBe('<p>a</p>')
  expect(heavy.filter((name) => stderr.includes(`/${name}/`))).toEqual(expected)
})

test('under the conditions of a browser, the library imports no built-in of Node', () => {
  const code = `import {Markdown} from './dist/index.js'
    const md = new Markdown({extensions: ['bleach']})
    console.log(md.convert('*a*'))
    try { md.convertFile('a.md') } catch (error) { console.log(error.message) }`
  const {stdout, stderr} = trace(['--input-type=module', '--eval', code], {
    CONDITIONS: 'worker,browser,import'
  })
  expect(stdout).toMatch(/^<p><em>a<\/em><\/p>\nFiles can only be converted in Node.js/)
  expect(stderr).toContain('/unified/')
  expect(stderr.match(/^node:.*/gm)).toBeNull()
})
