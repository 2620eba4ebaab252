import {readPackages} from '../workspace.mjs'

/** An install from git gets its third-party dependencies from the root. */
export function rootManifest(text) {
  const needed = readPackages()
    .flatMap(({manifest}) => Object.entries(manifest.dependencies))
    .filter(([name]) => !name.startsWith('@pymd/'))
  return withField(text, 'dependencies', needed)
}

/** The shared tests and the docs' examples can import every package. */
export function testManifest(text) {
  const others = Object.entries(JSON.parse(text).devDependencies).filter(
    ([name]) => !name.startsWith('@pymd/')
  )
  const ours = readPackages().map(({manifest}) => [manifest.name, 'workspace:^'])
  return withField(text, 'devDependencies', [...ours, ...others])
}

function withField(text, field, entries) {
  const sorted = Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)))
  return `${JSON.stringify({...JSON.parse(text), [field]: sorted}, undefined, 2)}\n`
}
