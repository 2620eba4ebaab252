import {existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {isBuiltin} from 'node:module'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {builtFiles, readPackages} from '../scripts/workspace.mjs'
import {findCircles} from './support/circles.js'

const specifier =
  /(?:^(?:import|export)\b[^"\n]*(?:from |import )|^\} from |^@?import |import\(|require\w*\(|^declare module )['"]([^'".#][^'"]*)['"]/gm
/** What no import names: separate types, files that are found at run time or by a bundle's own `require`, and hosts. */
const lookedUp =
  /^(?:@types\/js-yaml$|@fortawesome\/|@mdi\/svg$|@primer\/octicons$|simple-icons$|mermaid$|katex$|mathjax$|postcss$|highlight\.js$|astro$|@astrojs\/)/
/** What Astro and Vite provide. */
const hostModule = /^(?:astro|virtual):/
const typesOnly = {hast: '@types/hast', mdast: '@types/mdast', unist: '@types/unist'}

/** The packages and Node built-ins that a package's modules, declarations and stylesheet name. */
function importsOf(folder) {
  const stylesheets = [join(folder, 'style.css')].filter(existsSync)
  const names = [...builtFiles(join(folder, 'dist')), ...stylesheets].flatMap((file) =>
    Array.from(
      readFileSync(file, 'utf8').matchAll(specifier),
      ([, name]) => /^(?:@[^/]+\/)?[^/]+/.exec(name)[0]
    )
  )
  return [...new Set(names.map((name) => typesOnly[name] ?? name))].sort()
}

/** From the bottom up. Any package that is not named is a plugin. */
const layers = [
  ['util'],
  ['highlighter'],
  ['a plugin'],
  ['markdown'],
  ['site'],
  ['mkdocstrings'],
  ['mkdocs', 'pelican'],
  ['astro'],
  ['starlight']
]

function layerOf(id) {
  const index = layers.findIndex((names) => names.includes(id))
  return index === -1 ? layerOf('a plugin') : index
}

describe.each(readPackages())('$id', ({id, folder, manifest}) => {
  // Only the files that a command writes for a project import the package itself.
  const imports = importsOf(folder).filter((name) => name !== manifest.name)

  test('depends on just what it imports', () => {
    const declared = Object.keys({...manifest.dependencies, ...manifest.peerDependencies})
    const imported = imports.filter((name) => !isBuiltin(name) && !hostModule.test(name))
    const isLookedUp = (name) => !imported.includes(name) && lookedUp.test(name)
    expect(declared.filter((name) => !isLookedUp(name)).sort()).toEqual(imported)
  })

  test('imports only the layers under it', () => {
    const ours = imports.filter((name) => name.startsWith('@pymd/')).map((name) => name.slice(6))
    expect(ours.filter((name) => layerOf(name) >= layerOf(id))).toEqual([])
  })

  test('has no circle of imports', () => {
    expect(findCircles(join(folder, 'src'))).toEqual([])
  })
})

test('a circle through an import of types is found', () => {
  const folder = mkdtempSync(join(tmpdir(), 'pymd-circle-'))
  writeFileSync(join(folder, 'a.ts'), "import {b} from './b.js'")
  writeFileSync(join(folder, 'b.ts'), "import type {A} from './a.js'")
  expect(findCircles(folder)).toEqual([['a.ts', 'b.ts', 'a.ts']])
  rmSync(folder, {recursive: true})
})
