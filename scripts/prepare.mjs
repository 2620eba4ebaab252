// Makes `npm install git+…` work. npm knows no `workspace:` ranges, so the root package gets a
// copy of the packages in `dist/`, and lists their third-party dependencies itself.
import {execFileSync} from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import {dirname, join, relative, sep} from 'node:path'
import {builtFiles, readBundledPackages, readManifest, root} from './workspace.mjs'

// In a checkout, pnpm links the packages and turbo builds them.
if (existsSync(join(root, 'node_modules/.pnpm'))) process.exit(0)

const packages = readBundledPackages()
const typescript = join(root, 'node_modules/typescript')
const tsc = join(typescript, readManifest(typescript).bin.tsc)
const copyOf = (id) => join(root, 'dist', id)

rmSync(join(root, 'dist'), {recursive: true, force: true})
mkdirSync(join(root, 'node_modules/@pymd'), {recursive: true})

for (const {id, folder, manifest} of packages) {
  const link = join(root, 'node_modules', manifest.name)
  if (!existsSync(link)) symlinkSync(folder, link, 'junction')
  execFileSync(process.execPath, [tsc, '--project', folder], {stdio: 'inherit'})

  for (const name of manifest.files)
    cpSync(join(folder, name), join(copyOf(id), name), {recursive: true})
  const {type, imports, version, sideEffects} = manifest
  writeFileSync(
    join(copyOf(id), 'package.json'),
    JSON.stringify({type, imports, version, sideEffects})
  )
  for (const file of builtFiles(join(copyOf(id), 'dist'))) pointAtCopies(file)
}

function pointAtCopies(file) {
  const text = readFileSync(file, 'utf8').replace(
    /(from |import |import\()(['"])(@pymd\/[\w-]+)\2/g,
    (_, keyword, quote, name) => {
      const {id} = packages.find(({manifest}) => manifest.name === name)
      const path = relative(dirname(file), join(copyOf(id), 'dist/index.js'))
      return keyword + quote + path.replaceAll(sep, '/') + quote
    }
  )
  writeFileSync(file, text)
}
