// Packs each built package into one folder. Usage: pnpm pack:all [folder]
import {execFileSync} from 'node:child_process'
import {mkdirSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {root} from './workspace.mjs'

const folder = resolve(process.argv[2] ?? join(root, 'tarballs'))
mkdirSync(folder, {recursive: true})
execFileSync('pnpm', ['--filter', './packages/*', 'pack', '--out', join(folder, '%s.tgz')], {
  cwd: root,
  stdio: ['ignore', 'ignore', 'inherit']
})
console.log(`Packed into ${folder}`)
