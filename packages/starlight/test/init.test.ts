import {spawnSync} from 'node:child_process'
import {chmodSync, readdirSync, readFileSync} from 'node:fs'
import {delimiter} from 'node:path'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {folderWith} from '../../markdown/test/support/folder.js'

const bin = fileURLToPath(new URL('../bin/pymd-starlight.js', import.meta.url))
const site = {'mkdocs.yml': 'site_name: S', 'docs/index.md': '[a](a.md)'}

function project(files) {
  const folder = folderWith(files)
  const env = {PATH: folder.path('tools') + delimiter + process.env.PATH}
  const run = (...args) =>
    spawnSync(process.execPath, [bin, ...args], {cwd: folder.path('.'), env, encoding: 'utf8'})
  return {...folder, run, read: (path) => readFileSync(folder.path(path), 'utf8')}
}

test('sets a new project up, and changes nothing the second time', () => {
  const {run, read} = project({...site, '.gitignore': '/node_modules', 'starlight-site/mine': ''})
  const {status, stdout} = run('init', '--no-install')
  expect(status).toBe(0)
  expect(stdout).toMatch(/a\.md[\s\S]*Checked 1 page[\s\S]*Next: npm install && npm run dev\n$/)
  expect(read('astro.config.js')).toContain("outDir: 'starlight-site-2'")
  expect(read('src/content.config.js')).toBe(
    readFileSync(
      new URL('../../../examples/starlight/src/content.config.js', import.meta.url),
      'utf8'
    )
  )
  expect(read('.gitignore')).toBe('/node_modules\n.astro/\nstarlight-site-2/\n')
  expect(JSON.parse(read('package.json'))).toMatchObject({
    type: 'module',
    scripts: {build: 'astro build'}
  })

  const all = () => ['astro.config.js', '.gitignore', 'package.json'].map(read)
  const first = all()
  expect(run('init', '--no-install').stdout).not.toMatch(/Wrote|Extended/)
  expect(all()).toEqual(first)
})

test("keeps what a project's manifest says, and installs with its package manager", () => {
  const {path, run, read} = project({
    'conf/mkdocs.yml': 'site_name: S\ndocs_dir: ../docs',
    'docs/index.md': '',
    'package.json': '{\n\t"scripts": {"build": "tsc"},\n\t"dependencies": {"astro": "7.5.1"}\n}',
    'yarn.lock': '',
    'tools/yarn': '#!/bin/sh\necho "$@" > ran'
  })
  chmodSync(path('tools/yarn'), 0o755)
  expect(run('init', 'conf').stdout).toMatch(/Next: yarn run docs:dev\n$/)
  expect(read('ran')).toBe('install\n')
  expect(read('astro.config.mjs')).toContain("{config: 'conf/mkdocs.yml'}")
  const {type, scripts, dependencies, devDependencies} = JSON.parse(read('package.json'))
  expect([type, scripts.build, scripts['docs:build']]).toEqual([undefined, 'tsc', 'astro build'])
  expect([dependencies.astro, devDependencies.astro]).toEqual(['7.5.1', undefined])
  expect(read('package.json')).toContain('\n\t"scripts"')
})

test("overwrites no configuration of Astro's, and says what it lacks", () => {
  const {run, read} = project({...site, 'astro.config.ts': 'own'})
  expect(run('init', '--no-install').stdout).toMatch(
    /Kept astro.config.ts.*\n[\s\S]*mkdocs\(starlight\)/
  )
  expect(read('astro.config.ts')).toBe('own')
})

test.each([
  [{'a.txt': ''}, ['init'], 1, /mkdocs\.yml/],
  [{...site, 'package.json': '{'}, ['init'], 1, /package\.json cannot be read/],
  [site, ['start'], 2, /expected the command `init`, not `start`/]
])('writes nothing for %j with %j', (files, args, code, error) => {
  const {path, run} = project(files)
  const before = readdirSync(path('.'))
  const {status, stderr} = run(...args)
  expect([status, stderr]).toEqual([code, expect.stringMatching(error)])
  expect(readdirSync(path('.'))).toEqual(before)
})
