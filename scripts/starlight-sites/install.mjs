import {execFileSync, spawnSync} from 'node:child_process'
import {cpSync, existsSync, mkdirSync, readdirSync, renameSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {astroNode} from '../astro-node.mjs'
import {readManifest, root} from '../workspace.mjs'

/** Install as docs/migrating.md says, and get a function that runs Astro in any project. */
export function install(folder) {
  const {dependencies} = readManifest(join(root, 'examples/starlight'))
  const {node, PATH} = astroNode()
  const env = {
    // pnpm's own settings are unknown to npm.
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^npm_config_(?:verify|_jsr)/.test(name))
    ),
    ASTRO_TELEMETRY_DISABLED: '1',
    NO_COLOR: '1',
    PATH
  }
  const run = (command, ...args) =>
    execFileSync(command, args, {cwd: folder, env, encoding: 'utf8'}).trim()

  mkdirSync(folder, {recursive: true})
  if (!existsSync(join(folder, 'node_modules'))) {
    const tarballs = join(folder, 'tarballs')
    run(process.execPath, join(root, 'scripts/pack.mjs'), tarballs)
    const hosts = Object.entries(dependencies).filter(([name]) => !name.startsWith('@pymd/'))
    writeFileSync(join(folder, 'package.json'), '{"type": "module"}')
    run(
      'npm',
      ...['install', '--no-audit', '--no-fund', '--prefer-offline'],
      ...hosts.map(([name, range]) => `${name}@${range}`),
      ...readdirSync(tarballs).map((name) => join(tarballs, name))
    )
  }

  return (project, args) => {
    const [kept, lent] = [folder, project].map((parent) => join(parent, 'node_modules'))
    cpSync(join(folder, 'package.json'), join(project, 'package.json'))
    // Vite treats linked packages differently, so the installation itself moves in.
    renameSync(kept, lent)
    try {
      const options = {cwd: project, env, encoding: 'utf8', maxBuffer: 2 ** 28}
      const {status, stdout, stderr} = spawnSync(node, [join(lent, '.bin/astro'), ...args], options)
      return {status, log: stdout + stderr}
    } finally {
      renameSync(lent, kept)
    }
  }
}
