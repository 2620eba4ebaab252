import {execFileSync, spawnSync} from 'node:child_process'
import {cpSync, existsSync, mkdirSync, readdirSync, renameSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {astroNode} from '../astro-node.mjs'
import {readManifest, root} from '../workspace.mjs'

/** Install as docs/migrating.md says, with `packages` too, and get a function that runs Astro in any project. */
export function install(folder, packages = []) {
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
      ...packages,
      ...readdirSync(tarballs).map((name) => join(tarballs, name))
    )
  }

  /** Move the installation into a project, since Vite treats linked packages differently. */
  function lend(project) {
    const [kept, lent] = [folder, project].map((parent) => join(parent, 'node_modules'))
    cpSync(join(folder, 'package.json'), join(project, 'package.json'))
    renameSync(kept, lent)
    return {command: [node, join(lent, '.bin/astro')], env, giveBack: () => renameSync(lent, kept)}
  }

  function astro(project, args) {
    const {command, giveBack} = lend(project)
    try {
      const options = {cwd: project, env, encoding: 'utf8', maxBuffer: 2 ** 28}
      const {status, stdout, stderr} = spawnSync(node, [command[1], ...args], options)
      return {status, log: stdout + stderr}
    } finally {
      giveBack()
    }
  }
  return Object.assign(astro, {lend})
}
