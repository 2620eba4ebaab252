import {spawnSync} from 'node:child_process'
import {cpSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {delimiter, dirname, join, relative} from 'node:path'
import {astroNode} from '../astro-node.mjs'
import {env, fromRoot, pnpm, run} from '../browser/commands.mjs'
import {readPackages} from '../workspace.mjs'

/** Install all projects in a folder at once. Each gets only its own dependencies, and ours packed. */
export async function install(folder) {
  await run('.', [process.execPath, 'scripts/pack.mjs', join(folder, 'tarballs')])
  const overrides = readPackages().map(({manifest: {name}}) => [
    name,
    `file:${join(folder, 'tarballs', name.slice(1).replace('/', '-'))}.tgz`
  ])
  const workspace = {packages: ['*'], overrides: Object.fromEntries(overrides)}
  writeFileSync(join(folder, 'package.json'), '{}')
  writeFileSync(join(folder, 'pnpm-workspace.yaml'), JSON.stringify(workspace))
  const args = ['install', '--prefer-offline', '--ignore-scripts', '--loglevel', 'error']
  await pnpm(relative(fromRoot(''), folder), args, astroNode().PATH)
}

/** A user's project, in a folder of its own. */
export class Project {
  constructor(parent, name) {
    this.folder = join(parent, name.toLowerCase().replace(/\W+/g, '-'))
  }

  /** Start from a folder of the repository, without what an install or a build has left there. */
  copy(source) {
    const filter = (path) => !/[/\\](?:node_modules|dist|\.astro)$/.test(path)
    cpSync(fromRoot(source), this.folder, {recursive: true, filter})
    return this
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), {recursive: true})
      writeFileSync(join(this.folder, name), text)
    }
    return this
  }

  read(name) {
    return readFileSync(join(this.folder, name), 'utf8')
  }

  /** Run a command and get its output. It throws if the command fails. */
  run(command, ...args) {
    const PATH = join(this.folder, 'node_modules/.bin') + delimiter + astroNode().PATH
    const options = {cwd: this.folder, env: {...env, NO_COLOR: '1', PATH}, encoding: 'utf8'}
    const {status, error, stdout, stderr} = spawnSync(command, args, options)
    if (status !== 0) throw error ?? new Error(`\`${command}\` failed:\n${stdout}${stderr}`)
    return stdout + stderr
  }

  /** Run a module, and get the value that it gives to `result`. */
  evaluate(code) {
    const start = `import {writeFileSync} from 'node:fs'
      const result = (value) => writeFileSync('result.json', JSON.stringify(value))`
    this.write({'evaluate.js': `${start}\n${code}`}).run('node', 'evaluate.js')
    return JSON.parse(this.read('result.json'))
  }
}
