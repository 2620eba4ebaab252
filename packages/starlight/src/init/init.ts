import {spawnSync} from 'node:child_process'
import {appendFileSync, mkdirSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join, relative, resolve} from 'node:path'
import {loadSite} from '@pymd/mkdocs'
import {printable} from '@pymd/util'
import {extendManifest, findManager, own, readManifest} from './manifest.js'
import {findOutDir, ignoreLines, planFiles} from './project.js'

const say = (line: string): void => console.log(printable(line))

/** Set Starlight up in the working folder. It gives `false` if the packages could not be installed. */
export async function init(config: string, installs: boolean): Promise<boolean> {
  // All that can be wrong with the project shows before anything is written.
  const {configPath, settings} = await loadSite(config)
  const given = readManifest()
  const manager = findManager(given?.manifest)
  const outDir = findOutDir()
  const files = planFiles(configPath, outDir, !given || given.manifest.type === 'module')
  const {text, scripts} = extendManifest(given, manager)

  for (const {path, text, existing} of files) {
    if (existing === undefined) {
      mkdirSync(dirname(path), {recursive: true})
      writeFileSync(path, text, {flag: 'wx'})
      say(`Wrote ${path}`)
    } else if (existing.includes('@pymd/starlight')) say(`Kept ${path}`)
    else
      console.log(
        `Kept ${path}, which does not use @pymd/starlight yet. Merge this into it:\n\n${text}`
      )
  }
  if (text !== given?.text) {
    writeFileSync('package.json', text)
    say(`${given ? 'Extended' : 'Wrote'} package.json`)
  }
  const ignored = ignoreLines(outDir)
  if (ignored) {
    appendFileSync('.gitignore', ignored)
    say('Extended .gitignore')
  }

  const isInstalled = installs && install(manager)
  say('')
  const mkdocs = dirname(createRequire(import.meta.url).resolve('@pymd/mkdocs/package.json'))
  spawnSync(process.execPath, [join(mkdocs, 'bin/pymd-mkdocs.js'), 'check', configPath], {
    stdio: 'inherit'
  })

  const oldest = own.engines?.node?.replace('>=', '') ?? ''
  const isTooOld = process.versions.node.localeCompare(oldest, 'en', {numeric: true}) < 0
  const siteDir = relative('', resolve(configPath, '..', String(settings.site_dir ?? 'site')))
  const steps = [
    '',
    ...(isTooOld
      ? [`Astro needs Node.js ${oldest} or later, and this is ${process.versions.node}.`]
      : []),
    `To build into ${outDir}/: ${manager} run ${scripts.build}`,
    `To see what that lacks of MkDocs' build: npx pymd-mkdocs compare ${siteDir} ${outDir}`,
    `Next: ${isInstalled ? '' : `${manager} install && `}${manager} run ${scripts.dev}`
  ]
  for (const step of steps) say(step)
  return isInstalled || !installs
}

function install(manager: string): boolean {
  say(`Installing with ${manager}…`)
  // Where `CI` is set, pnpm and Yarn would refuse to change their lock files.
  const flags = manager === 'pnpm' ? ['--no-frozen-lockfile'] : []
  const env = {...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false'}
  // On Windows they are scripts. No part of this command is the user's.
  const shell = process.platform === 'win32'
  const {error, status} = spawnSync(manager, ['install', ...flags], {env, shell, stdio: 'inherit'})
  if (status === 0) return true
  console.error(`pymd-starlight: \`${manager} install\` failed${error ? `: ${error.message}` : ''}`)
  return false
}
