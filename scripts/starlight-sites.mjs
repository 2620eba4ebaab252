// Builds recorded MkDocs sites in Starlight as a new user would: with the packages installed from
// tarballs, and the two files of examples/starlight. Then compares each with what MkDocs made.
//
// Usage: node scripts/starlight-sites.mjs SITES.jsonl[.gz]… [--only REGEX] [--base PATH] [--keep FOLDER]
//          [--scorer builds.mjs]
//
// `--keep` leaves the built sites in that folder, and uses its installation again. Records of whole
// builds, which have `navs`, are judged by `--scorer`.
import {spawnSync} from 'node:child_process'
import {cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, dirname, join, resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {gunzipSync} from 'node:zlib'
import {compareSite} from './starlight-sites/compare.mjs'
import {install} from './starlight-sites/install.mjs'
import {root} from './workspace.mjs'

const {values: flags, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    only: {type: 'string', default: ''},
    base: {type: 'string'},
    keep: {type: 'string'},
    scorer: {type: 'string'}
  }
})
const sites = positionals
  .flatMap((file) => linesOf(file).map((line) => ({...JSON.parse(line), file})))
  .filter(({id}) => new RegExp(flags.only).test(id))
if (sites.length === 0) throw new Error('No site to build: give a .jsonl file of recorded sites')

const scratch = flags.keep ? resolve(flags.keep) : mkdtempSync(join(tmpdir(), 'pymd-starlight-'))
let failed = 0
try {
  const astro = install(join(scratch, '.install'))
  for (const site of sites) {
    const faults = buildAndCompare(site, astro)
    const count = Object.keys(site.pages).length
    console.log(`${faults.length > 0 ? 'FAIL' : 'ok  '}  ${site.id}: ${count} pages`)
    for (const fault of faults.slice(0, 20)) console.log(`      ${fault}`)
    if (faults.length > 20) console.log(`      and ${faults.length - 20} more`)
    if (faults.length > 0) failed++
  }
} finally {
  if (!flags.keep) rmSync(scratch, {recursive: true, force: true})
}
console.log(`${sites.length - failed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0

function buildAndCompare(site, astro) {
  const folder = join(scratch, site.id)
  rmSync(folder, {recursive: true, force: true})
  for (const [path, text] of Object.entries(site.files)) {
    mkdirSync(dirname(join(folder, path)), {recursive: true})
    writeFileSync(join(folder, path), text)
  }

  const project = join(folder, dirname(site.config))
  for (const path of ['astro.config.js', 'src/content.config.js']) {
    cpSync(join(root, 'examples/starlight', path), join(project, path))
  }
  // Only the records of whole builds were made with the sites' plugins.
  const config = site.navs ? basename(site.config) : 'without-plugins.yml'
  const inheriting = `INHERIT: ${basename(site.config)}\nplugins: []\nstrict: false`
  if (!site.navs) writeFileSync(join(project, config), inheriting)
  if (!/^mkdocs\.ya?ml$/.test(config)) {
    const path = join(project, 'astro.config.js')
    const call = `mkdocs(starlight, ${JSON.stringify({config})})`
    writeFileSync(path, readFileSync(path, 'utf8').replace('mkdocs(starlight)', call))
  }

  const {status, log} = astro(project, ['build', ...(flags.base ? ['--base', flags.base] : [])])
  writeFileSync(join(folder, 'build.log'), log)
  if (status !== 0) return [`The build failed:\n${log.slice(-3000)}`]
  const dist = join(project, 'dist')
  return site.navs ? score(site, dist) : compareSite(site, dist, flags.base)
}

function score({file, id}, dist) {
  if (!flags.scorer) throw new Error(`${id} is the record of a whole build: give \`--scorer\``)
  const only = `^${id.replace(/\W/g, '\\$&')}$`
  const args = [flags.scorer, file, '--only', only, '--dist', dist, '--min', '99', '--show', '5']
  const {status, stdout, stderr} = spawnSync(process.execPath, args, {cwd: root, encoding: 'utf8'})
  if (status !== 0) return (stdout + stderr).split('\n').filter(Boolean)
  console.log(stdout.trim())
  return []
}

function linesOf(file) {
  const bytes = readFileSync(file)
  return String(file.endsWith('.gz') ? gunzipSync(bytes) : bytes)
    .split('\n')
    .filter(Boolean)
}
