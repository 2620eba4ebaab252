// Runs each plugin's fixtures on the oldest hosts that `remark-parse` 11 and its kin allow, and
// expects the pages that today's hosts give. Our constructs use micromark's private fields.
import assert from 'node:assert/strict'
import {execFileSync} from 'node:child_process'
import {existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {Session} from 'node:inspector'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {normalizeHtml} from '../test/support/html.js'
import * as newest from '../test/support/pipeline.js'
import {remarkDialect} from '../test/support/plugins.js'
import {readFixtures} from '../test/support/read-fixtures.js'
import {firstDifference} from '../test/support/tree-checks.js'
import {extensions} from './catalogue.mjs'
import {root} from './workspace.mjs'

const oldest = {
  'mdast-util-from-markdown': '2.0.0',
  // Earlier ones give a table's cell the `data` of its row.
  'mdast-util-to-hast': '13.0.2',
  'mdast-util-to-markdown': '2.0.0',
  micromark: '4.0.0',
  'micromark-core-commonmark': '2.0.0',
  'micromark-factory-space': '2.0.0',
  'micromark-util-character': '2.0.0',
  'micromark-util-chunked': '2.0.0',
  'micromark-util-combine-extensions': '2.0.0',
  'micromark-util-resolve-all': '2.0.0',
  'micromark-util-subtokenize': '2.0.0',
  'rehype-stringify': '10.0.0',
  'remark-parse': '11.0.0',
  'remark-rehype': '11.0.0',
  'remark-stringify': '11.0.0',
  unified: '11.0.0',
  vfile: '6.0.0'
}

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pymd-oldest-')))
try {
  const hosts = await installHosts()
  assertLoaded()
  assertLoosensLists(hosts)
  const cases = fixtureCases()
  const faults = cases.flatMap((each) => faultsOf(each, hosts))
  for (const fault of faults) console.log(`✗ ${fault}`)
  console.log(`${cases.length} cases on the oldest hosts, ${faults.length} faults`)
  process.exitCode = cases.length > 0 && faults.length === 0 ? 0 : 1
} finally {
  rmSync(folder, {recursive: true})
}

/** The tests' pipelines, in a project of old hosts. Our packages keep their own dependencies. */
function installHosts() {
  const manifest = {private: true, type: 'module', dependencies: oldest, overrides: oldest}
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  writeFileSync(join(folder, 'pipeline.js'), readFileSync(join(root, 'test/support/pipeline.js')))
  const flags = [
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    '--loglevel=error'
  ]
  execFileSync('npm', ['install', ...flags], {cwd: folder, stdio: 'inherit'})
  return import(pathToFileURL(join(folder, 'pipeline.js')).href)
}

/** Ask the engine which files it has run, so that no newer copy can pass for an old one. */
function assertLoaded() {
  const project = pathToFileURL(folder).href
  const loaded = new Map(Object.keys(oldest).map((name) => [name, new Set()]))
  const session = new Session()
  session.connect()
  session.on('Debugger.scriptParsed', ({params: {url}}) => {
    const [, base, name] = /^(.*\/node_modules\/([^/]+)\/)/.exec(url) ?? []
    if (!url.startsWith(project) || !loaded.has(name)) return
    loaded.get(name).add(JSON.parse(readFileSync(new URL('package.json', base))).version)
  })
  session.post('Debugger.enable')
  session.disconnect()
  for (const [name, versions] of loaded) assert.deepEqual([name, ...versions], [name, oldest[name]])
}

function fixtureCases() {
  return extensions.flatMap(({name, plugin, from = ''}) => {
    const [, packageName, subpath = ''] = /^@pymd\/(?:remark-)?([^/]+)(\/.*)?$/.exec(from) ?? []
    const tests = join(root, `packages/${packageName}/test${subpath}/`)
    if (!plugin || !existsSync(join(tests, 'fixtures'))) return []
    return readFixtures(pathToFileURL(tests)).flatMap(({input, options, ...fixture}) => [
      {name: `${name} ${fixture.name}`, input, plugins: [[plugin, options]]},
      {name: `${name} ${fixture.name}, dialect`, input, plugins: [remarkDialect, [plugin, options]]}
    ])
  })
}

/** With no plugin at all, the old parser makes a nested list loose if a container follows it. */
function assertLoosensLists({toHtml}) {
  assert.match(toHtml('- a\n\n  - b\n  - c\n\n  > d', []), /<p>b<\/p>/)
}

function withTightItems(html) {
  return html.replace(/(?<=<li>)\s*<p>(.*)<\/p>(?=\s*<\/li>)/g, '$1')
}

function faultsOf({name, input, plugins}, hosts) {
  const page = ({toHtml}, text) => {
    const html = toHtml(text, plugins)
    return normalizeHtml(plugins.includes(remarkDialect) ? html : withTightItems(html))
  }
  const results = {
    page: (host) => page(host, input),
    'formatted page': (host) => page(newest, host.toMarkdown(input, plugins))
  }
  return Object.entries(results).flatMap(([what, resultOn]) => {
    try {
      const [expected, actual] = [resultOn(newest), resultOn(hosts)]
      return expected === actual ? [] : `${name}: ${what} ${firstDifference(expected, actual)}`
    } catch (error) {
      return `${name}: ${what} throws ${error}`
    }
  })
}
