// Releases all packages to a registry on loopback, and installs one plugin from it.
import assert from 'node:assert/strict'
import {execFileSync, spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {readManifest, readPackages} from '../workspace.mjs'
import {publishAll} from './publish.mjs'

const repository = 'https://example.com/owner/pymd'
const project = mkdtempSync(join(tmpdir(), 'pymd-rehearsal-'))
const server = spawn(process.execPath, [fileURLToPath(new URL('registry.mjs', import.meta.url))])
try {
  const registry = String(await once(server.stdout, 'data')).trim()
  const flags = [
    `--@pymd:registry=${registry}`,
    `--${registry.slice('http:'.length)}:_authToken=none`
  ]
  assert.equal(publishAll(repository, flags, 'pipe').length, readPackages().length)

  writeFileSync(join(project, 'package.json'), '{"type": "module"}')
  const run = (command, ...args) =>
    execFileSync(command, args, {cwd: project, encoding: 'utf8', stdio: 'pipe'})
  const hosts = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify']
  run('npm', 'install', '--no-audit', '--no-fund', ...flags, '@pymd/remark-wikilinks', ...hosts)
  assert.deepEqual(readdirSync(join(project, 'node_modules/@pymd')), ['remark-wikilinks', 'util'])
  const program = `import {unified} from 'unified'; import parse from 'remark-parse'
    import rehype from 'remark-rehype'; import stringify from 'rehype-stringify'
    import remarkWikilinks from '@pymd/remark-wikilinks'
    const processor = unified().use(parse).use(remarkWikilinks({baseUrl: '/wiki/'})).use(rehype).use(stringify)
    console.log(String(await processor.process('[[Main Page]]')))`
  assert.match(
    run(process.execPath, '--input-type=module', '--eval', program),
    /"\/wiki\/Main_Page\/"/
  )

  const installed = join(project, 'node_modules/@pymd/remark-wikilinks')
  assert.equal(readManifest(installed).repository.directory, 'packages/wikilinks')
  const readme = readFileSync(join(installed, 'README.md'), 'utf8')
  assert.ok(readme.includes(`](${repository}/blob/HEAD/`))
  assert.doesNotMatch(readme, /\]\(\.\.\//)
  console.log('ok: a release to a registry on loopback installs, with absolute links')
} finally {
  server.kill()
  rmSync(project, {recursive: true, force: true})
}
