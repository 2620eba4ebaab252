import {spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import type {SiteConfig} from '@pymd/site'
import {extensionPath} from '../extension-path.js'
import type {DumpRequest} from './dump.js'

/** Let Griffe read a package, and give its dump as JSON. It throws an error that names the cause. */
export function runGriffe(
  command: string,
  {name, style, styleOptions, withStubs}: DumpRequest,
  folders: string[],
  config: SiteConfig
): string {
  const extension = {[extensionPath]: {base: dirname(config.path), style, options: styleOptions}}
  const args = [
    ...['dump', '--no-inspection', '--sys-path', '--log-level=ERROR'],
    `--extensions=${JSON.stringify([extension])}`,
    ...folders.map((folder) => `--search=${folder}`),
    ...(withStubs ? ['--find-stubs-packages'] : []),
    name
  ]
  // Python would import from the `PYTHONPATH`, and Griffe prefers a package in its working folder.
  const env = {...config.env, PYTHONPATH: undefined, PYTHONDONTWRITEBYTECODE: '1'}
  const cwd = mkdtempSync(join(tmpdir(), 'pymd-griffe-'))
  const {error, stdout, stderr} = spawnSync(command, args, {cwd, env, maxBuffer: 2 ** 29})
  rmSync(cwd, {recursive: true, force: true})
  if (error) throw new Error(`\`${command}\` did not run: ${error.message}`)

  const dump = dumpIn(String(stdout), name)
  if (dump !== undefined) return dump
  const lastLine = String(stderr).trim().split('\n').at(-1) ?? ''
  if (lastLine.includes('Could not find package')) {
    throw new Error(`there is no package \`${name}\` in the handler's \`paths\`, or installed`)
  }
  const cause = lastLine.replace(/^(?:ERROR +|[\w.]+Error: )/, '') || 'it printed no dump'
  throw new Error(`Griffe could not read \`${name}\`: ${cause}`)
}

function dumpIn(output: string, name: string): string | undefined {
  try {
    const dump: unknown = JSON.parse(output)[name].pymd
    return typeof dump === 'string' ? dump : undefined
  } catch {
    return undefined
  }
}
