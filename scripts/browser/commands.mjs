import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {basename} from 'node:path'
import {fileURLToPath} from 'node:url'

export const env = {
  ...process.env,
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1'
}

export function fromRoot(path) {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url))
}

/** Run a command in a folder of the repository, and throw if it fails. */
export async function run(folder, [command, ...args], PATH = env.PATH) {
  const child = spawn(command, args, {
    cwd: fromRoot(folder),
    env: {...env, PATH},
    stdio: ['ignore', 'inherit', 'inherit']
  })
  const [code, signal] = await once(child, 'exit')
  if (code !== 0) {
    throw new Error(`\`${[command, ...args].join(' ')}\` in ${folder} ended with ${code ?? signal}`)
  }
}

/** Run the pnpm that started this script, or else get one through npx. */
export function pnpm(folder, args, PATH) {
  const path = env.npm_execpath ?? ''
  if (!basename(path).startsWith('pnpm'))
    return run(folder, ['npx', '-y', 'pnpm@10', ...args], PATH)
  return /\.[cm]?js$/.test(path)
    ? run(folder, [process.execPath, path, ...args], PATH)
    : run(folder, [path, ...args], PATH)
}
