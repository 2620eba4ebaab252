import {spawnSync} from 'node:child_process'
import {cpSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {root} from '../../scripts/workspace.mjs'
import {python} from '../python.js'
import {time} from '../timing.js'

const runner = fileURLToPath(new URL('run_mkdocs.py', import.meta.url))
const reportsMemory = `--import=data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`

/** A MkDocs site that both tools can build, each without the site's own plugins and hooks. */
export class Project {
  constructor(configPath, astro) {
    this.folder = dirname(configPath)
    this.configPath = configPath
    this.astro = astro
    // With `-I`, Python imports nothing from the site's folder.
    this.mkdocs = [python, '-I', runner, configPath]
    this.write(
      'bench.yml',
      `INHERIT: ${basename(configPath)}\nplugins: []\nhooks: []\nstrict: false\n`
    )
    this.write(
      'astro.config.js',
      `import starlight from '@astrojs/starlight'
import mkdocs from '@pymd/starlight'
export default {integrations: [mkdocs(starlight, {config: 'bench.yml'})]}`
    )
    const content = 'src/content.config.js'
    cpSync(join(root, 'examples/starlight', content), join(this.folder, content))
  }

  /** Make it a Starlight site of one page, without our packages. */
  makePlain() {
    this.write(
      'astro.config.js',
      `import starlight from '@astrojs/starlight'
export default {site: 'https://example.com', integrations: [starlight({title: 'Site'})]}`
    )
    const content = readFileSync(join(this.folder, 'src/content.config.js'), 'utf8')
    this.write(
      'src/content.config.js',
      content
        .replaceAll('mkdocsLoader', 'docsLoader')
        .replace('@pymd/starlight', '@astrojs/starlight/loaders')
    )
    mkdirSync(join(this.folder, 'src/content/docs'), {recursive: true})
    this.write('src/content/docs/index.md', '---\ntitle: Home\n---\n')
    return this
  }

  write(path, text) {
    writeFileSync(join(this.folder, path), text)
  }

  /** Lend the installation to the project while `work` runs. */
  async installed(work) {
    const {command, env, giveBack} = this.astro.lend(this.folder)
    try {
      return await work({command, env})
    } finally {
      giveBack()
    }
  }

  /** The seconds and the peak megabytes of `astro build`. A first build has no cache of content. */
  build({isFirst}) {
    return this.installed(({command: [node, astro], env}) => {
      for (const cache of isFirst ? ['.astro', 'node_modules/.astro', 'dist'] : []) {
        rmSync(join(this.folder, cache), {recursive: true, force: true})
      }
      const {seconds, log} = this.#run([node, reportsMemory, astro, 'build'], env)
      return {seconds, megabytes: Number([...log.matchAll(/^peak (\d+)$/gm)].at(-1)[1]) / 1024}
    })
  }

  buildWithMkdocs() {
    return this.#run(this.mkdocs, process.env).seconds
  }

  #run([program, ...args], env) {
    let result
    const options = {cwd: this.folder, env, encoding: 'utf8', maxBuffer: 2 ** 28}
    const seconds = time(() => (result = spawnSync(program, args, options))) / 1000
    if (result.status !== 0)
      throw new Error(`${program} failed:\n${(result.stdout + result.stderr).slice(-3000)}`)
    return {seconds, log: result.stderr}
  }
}
