import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {
  builtFiles,
  readBundledPackages,
  readManifest,
  readPackages,
  root
} from '../scripts/workspace.mjs'

const specifier =
  /(?:^(?:import|export)\b[^'"\n]*(?:from |import )|^import |import\(|require\w*\(|^declare module )['"]([^'".#][^'"]*)['"]/gm
const typesOnly = {hast: '@types/hast', mdast: '@types/mdast', unist: '@types/unist'}

/** The packages and Node built-ins that a package's modules and declarations name. */
function importsOf(folder) {
  const names = builtFiles(join(folder, 'dist')).flatMap((file) =>
    Array.from(
      readFileSync(file, 'utf8').matchAll(specifier),
      ([, name]) => /^(?:@[^/]+\/)?[^/]+/.exec(name)[0]
    )
  )
  return [...new Set(names.map((name) => typesOnly[name] ?? name))].sort()
}

describe.each(readPackages())('$id', ({id, folder, manifest}) => {
  const imports = importsOf(folder)

  test('depends on just what it imports', () => {
    const declared = Object.keys({...manifest.dependencies, ...manifest.peerDependencies})
    expect(declared.sort()).toEqual(imports.filter((name) => !name.startsWith('node:')))
  })

  test('imports only the layer under it', () => {
    const allowed =
      {astro: /^(?:markdown|util)$/, markdown: /^(?:re|util)/, util: /^$/}[id] ?? /^util$/
    const ours = imports.filter((name) => name.startsWith('@pymd/')).map((name) => name.slice(6))
    expect(ours.filter((name) => !allowed.test(name))).toEqual([])
  })
})

test('the root lists the third-party dependencies that an install from git needs', () => {
  const needed = readBundledPackages()
    .flatMap(({manifest}) => Object.entries(manifest.dependencies))
    .filter(([name]) => !name.startsWith('@pymd/'))
  expect(readManifest(root).dependencies).toEqual(Object.fromEntries(needed))
})
