// Packs each built package into one folder. Usage: pnpm pack:all [folder]
import {join, resolve} from 'node:path'
import {packAll} from './release/pack.mjs'
import {webAddress} from './release/repository.mjs'
import {readManifest, root} from './workspace.mjs'

const folder = resolve(process.argv[2] ?? join(root, 'tarballs'))
packAll(folder, webAddress(readManifest(root).repository))
console.log(`Packed into ${folder}`)
