// Moves scripts/moved-site/site with `pymd-starlight init`, from tarballs. It builds the site with
// Starlight's link validator and llms.txt, and checks its navigation and languages in Chromium.
// Usage: node scripts/moved-site.mjs [FOLDER], where a folder keeps the installation for the next run.
import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import {appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, relative, resolve} from 'node:path'
import {astroNode} from './astro-node.mjs'
import {launchChromium} from './browser/chromium.mjs'
import {env, fromRoot} from './browser/commands.mjs'
import {serveFolder} from './browser/servers.mjs'
import {failures, Site} from './browser/site.mjs'
import {checkNavigation} from './moved-site/navigation.mjs'
import {install} from './starlight-sites/install.mjs'

const [kept] = process.argv.slice(2)
const folder = kept ? resolve(kept) : mkdtempSync(join(tmpdir(), 'pymd-moved-site-'))
const project = join(folder, 'loom')
const read = (path) => readFileSync(join(project, path), 'utf8')

install(folder, ['starlight-links-validator@~0.27.0', 'starlight-llms-txt@~0.12.0'])
rmSync(project, {recursive: true, force: true})
cpSync(fromRoot('scripts/moved-site/site'), project, {recursive: true})
run('pymd-starlight', ['init', '--no-install'])
writeFileSync(
  join(project, 'astro.config.js'),
  `import validator from 'starlight-links-validator'
import llmsTxt from 'starlight-llms-txt'
${read('astro.config.js').replace('(starlight)', '(starlight, {plugins: [validator(), llmsTxt()]})')}`
)

const log = run('astro', ['build'])
assert.doesNotMatch(log, /warn/i)
assert.match(log, /All internal links are valid/)
assert.match(
  read('starlight-site/llms-full.txt'),
  /\n\n\*\*By hand\*\*\n\nCount the ends.*\n\n\*\*By machine\*\*\n\n```bash\nloom wind --ends 240\nloom check\n```/
)
console.log('ok    builds without a warning, with valid links and readable tabs in llms-full.txt')

const server = await serveFolder(relative(fromRoot(''), join(project, 'starlight-site')), '/loom/')
const browser = await launchChromium()
try {
  await checkNavigation(new Site('loom', browser, server.origin))
} finally {
  await browser.close()
  server.close()
}

// The other pages have not changed, so this build could take them from its cache.
appendFileSync(join(project, 'docs/index.md'), '\n[Gone](guide/First_Steps.md#weft)\n')
assert.match(run('astro', ['build'], 1), /^12 \| .*First_Steps\/#weft[\s\S]*Found 2 invalid links/m)
console.log('ok    a second build finds a dead anchor, in both languages, and nothing else')

assert.deepEqual(failures, [], `The project stays in ${project}.`)
if (!kept) rmSync(folder, {recursive: true})

function run(command, args, expected = 0) {
  const {node, PATH} = astroNode()
  const options = {cwd: project, encoding: 'utf8', env: {...env, NO_COLOR: '1', PATH}}
  const bin = join(folder, 'node_modules/.bin', command)
  const {status, stdout, stderr} = spawnSync(node, [bin, ...args], options)
  assert.equal(status, expected, stdout + stderr)
  return stdout + stderr
}
