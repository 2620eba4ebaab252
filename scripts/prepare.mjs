// Makes `npm install git+…` work. npm knows no `workspace:` ranges, so the root package carries
// the packages in `dist/node_modules`, passes on their exports, and lists their dependencies.
import {execSync} from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import {dirname, join} from 'node:path'
import {readPackages, root, subpathsOf} from './workspace.mjs'

// In a checkout, pnpm links the packages and turbo builds them.
if (existsSync(join(root, 'node_modules/.pnpm'))) process.exit(0)

const dist = join(root, 'dist')
rmSync(dist, {recursive: true, force: true})
mkdirSync(join(root, 'node_modules/@pymd'), {recursive: true})

for (const entry of readPackages()) {
  const {folder, manifest} = entry
  const link = join(root, 'node_modules', manifest.name)
  if (!existsSync(link)) symlinkSync(folder, link, 'junction')
  execSync(manifest.scripts.build, {cwd: folder, stdio: 'inherit'})

  for (const name of ['package.json', ...manifest.files.filter((name) => name[0] !== '!')]) {
    if (!existsSync(join(folder, name))) continue
    cpSync(join(folder, name), join(dist, 'node_modules', manifest.name, name), {recursive: true})
  }
  passOn(entry)
}

/** Make `pymd/toc` stand for `@pymd/remark-toc`, and so on for subpaths and commands. */
function passOn(entry) {
  const {id, folder, manifest} = entry
  for (const subpath of subpathsOf(entry)) {
    const specifier = manifest.name + subpath
    if (subpath.endsWith('.css')) {
      cpSync(join(folder, manifest.exports[`.${subpath}`]), join(dist, id + subpath))
    } else {
      const names = hasDefault(specifier) ? ['*', '{default}'] : ['*']
      const text = names.map((name) => `export ${name} from '${specifier}'\n`).join('')
      for (const suffix of ['.js', '.d.ts']) write(id + subpath + suffix, text)
    }
  }
  for (const [command, path] of Object.entries(manifest.publishConfig.bin ?? manifest.bin ?? {})) {
    const target = `../node_modules/${manifest.name}/${path}`
    write(`bin/${command}.js`, `#!/usr/bin/env node\nimport '${target}'\n`)
  }
}

/** Read from the declarations, since a host's package cannot be imported without the host. */
function hasDefault(specifier) {
  const declarations = new URL(import.meta.resolve(specifier).replace(/\.js$/, '.d.ts'))
  return /export default|\bdefault[ ,]*\}|as default\b/.test(readFileSync(declarations, 'utf8'))
}

function write(name, text) {
  mkdirSync(dirname(join(dist, name)), {recursive: true})
  writeFileSync(join(dist, name), text)
}
