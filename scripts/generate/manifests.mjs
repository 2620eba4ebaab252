import {webAddress, withRepository} from '../release/repository.mjs'
import {readManifest, readPackages, root} from '../workspace.mjs'

/** For each package's manifest, the function that fills in the root's `repository`. */
export function packageManifests() {
  const repository = webAddress(readManifest(root).repository)
  return Object.fromEntries(
    readPackages().map(({id}) => [
      `packages/${id}/package.json`,
      (text) => withRepository(text, repository, id)
    ])
  )
}

/** An install from git builds and runs with the root's third-party dependencies alone. */
export function rootManifest(text) {
  const neededAs = (field) =>
    readPackages()
      .flatMap(({manifest}) => Object.entries(manifest[field] ?? {}))
      .filter(([name]) => !name.startsWith('@pymd/'))
  const needed = neededAs('dependencies')
  const tools = [
    ...Object.entries(JSON.parse(text).devDependencies),
    ...neededAs('devDependencies')
  ]
  const forBuild = tools.filter(([name]) => !needed.some(([other]) => other === name))
  return withField(withField(text, 'dependencies', needed), 'devDependencies', forBuild)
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
