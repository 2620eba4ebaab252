import {existsSync, readFileSync} from 'node:fs'
import {isRecord} from '@pymd/util'
import {ownFile} from '../feature/assets.js'

type Fields = Record<string, string>

export interface Manifest {
  version?: string
  type?: string
  packageManager?: string
  engines?: Fields
  scripts?: Fields
  dependencies?: Fields
  devDependencies?: Fields
  peerDependencies?: Fields
}

export const own: Manifest = JSON.parse(readFileSync(ownFile('package.json'), 'utf8'))

/** The project's `package.json`, if it has one. */
export function readManifest(): {manifest: Manifest; text: string} | undefined {
  if (!existsSync('package.json')) return undefined
  const text = readFileSync('package.json', 'utf8').replace(/^\uFEFF/, '')
  try {
    const manifest: unknown = JSON.parse(text)
    if (isRecord(manifest)) return {manifest, text}
    throw new Error('it is no object')
  } catch (error) {
    throw new Error(`package.json cannot be read: ${(error as Error).message}`)
  }
}

export interface Extended {
  text: string
  /** The names of the scripts that run `astro dev` and `astro build`. */
  scripts: {dev: string; build: string}
}

/** A manifest with the scripts and packages that it lacks. All that it has stays as it is. */
export function extendManifest(given: ReturnType<typeof readManifest>, manager: string): Extended {
  const manifest: Manifest = given?.manifest ?? ({private: true, type: 'module'} as Manifest)
  const before = JSON.stringify(manifest)
  const scripts = {...manifest.scripts}
  const tasks = ['dev', 'build', 'preview']
  const isFree = (prefix: string): boolean =>
    tasks.every((task) => (scripts[prefix + task] ?? `astro ${task}`) === `astro ${task}`)
  const prefix = ['', 'docs:'].find(isFree) ?? 'starlight:'
  for (const task of tasks) scripts[prefix + task] ??= `astro ${task}`
  manifest.scripts = scripts

  const wanted: Record<string, string | undefined> = {
    '@astrojs/markdown-remark': '^7.3.10',
    '@astrojs/starlight': own.peerDependencies?.['@astrojs/starlight'],
    // These two keep the commands of indirect dependencies to themselves.
    ...(/pnpm|yarn/.test(manager) && {'@pymd/mkdocs': own.dependencies?.['@pymd/mkdocs']}),
    '@pymd/starlight': `^${own.version}`,
    astro: own.peerDependencies?.astro
  }
  // A project that has a manifest already is about something else, and its site is a tool of it.
  const field = given ? 'devDependencies' : 'dependencies'
  for (const [name, range = '*'] of Object.entries(wanted)) {
    if (manifest.dependencies?.[name] || manifest.devDependencies?.[name]) continue
    manifest[field] = {...manifest[field], [name]: range}
  }

  const indent = /^[ \t]+/m.exec(given?.text ?? '')?.[0] ?? '  '
  const lineEnding = given?.text.includes('\r\n') ? '\r\n' : '\n'
  const text = `${JSON.stringify(manifest, undefined, indent)}\n`.replaceAll('\n', lineEnding)
  return {
    text: given && JSON.stringify(manifest) === before ? given.text : text,
    scripts: {dev: `${prefix}dev`, build: `${prefix}build`}
  }
}

const lockFiles = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm'
}

/** The package manager that the project uses, or else the one that runs this command. */
export function findManager(manifest: Manifest | undefined): string {
  const named = (text = ''): string | undefined => /^(?:p?npm|yarn|bun)\b/.exec(text)?.[0]
  return (
    named(manifest?.packageManager) ??
    Object.entries(lockFiles).find(([name]) => existsSync(name))?.[1] ??
    named(process.env.npm_config_user_agent) ??
    'npm'
  )
}
