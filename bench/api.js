import {cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {runProcess} from './cold-start.js'
import {hasModule, python} from './python.js'
import {median, printRow, time} from './timing.js'

const pantry = new URL('../packages/mkdocs/test/sites/mkdocstrings-pantry/', import.meta.url)
const entry = new URL('../packages/mkdocs/dist/index.js', import.meta.url).href

const ours = `
const [entry, path, griffe, cache] = process.argv.slice(1)
const {loadSite} = await import(entry)
const site = await loadSite(path, {pluginOptions: {mkdocstrings: {griffe, cache: cache || false}}})
let html = ''
for (const page of site.pages) html += (await site.render(page.path)).html
await site.outputs()
if (!html.includes('doc-object')) throw new Error('The site has no API entry')
`

// The same work: no theme is rendered, no file is copied, and no other plugin runs.
const theirs = `
import logging, os, sys
from mkdocs.commands import build
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import Files
from mkdocs.utils import yaml_load
logging.disable(logging.CRITICAL)
path = sys.argv[1]
os.chdir(os.path.dirname(path))
site = yaml_load(open(path, 'rb'))
name_of = lambda item: item if isinstance(item, str) else next(iter(item))
plugins = [item for item in site['plugins'] if name_of(item) in ('autorefs', 'mkdocstrings')]
for item in plugins:
    if name_of(item) == 'mkdocstrings' and isinstance(item, dict):
        handler = item['mkdocstrings']['handlers']['python']
        handler = {'paths': [*handler.get('paths', []), '.', 'src'], 'options': handler.get('options', {})}
        handler['options'] |= {'allow_inspection': False, 'force_inspection': False, 'extensions': []}
        item['mkdocstrings'] = {'handlers': {'python': handler}}
config = MkDocsConfig(config_file_path=path)
config.load_dict({key: site[key] for key in ('site_name', 'docs_dir', 'nav', 'markdown_extensions') if key in site})
config.load_dict({'plugins': plugins, 'theme': 'material', 'site_dir': sys.argv[2]})
errors, _ = config.validate()
assert not errors, errors
build._build_page = build._build_theme_template = Files.copy_static_files = lambda *_, **__: None
build.build(config)
`

/** Whole processes that load an API site and render its pages. `source` has recorded sites. */
export function reportApi(source, rounds) {
  console.log("\nAPI sites: our whole process, Griffe included / MkDocs' without its theme")
  if (!hasModule('mkdocstrings_handlers.python, material')) {
    console.log('This needs a Python with Material and mkdocstrings-python.')
    return
  }
  const scripts = runProcess([
    python,
    '-c',
    "import sysconfig; print(sysconfig.get_path('scripts'))"
  ])
  const griffe = join(scripts.trim(), 'griffe')
  const recorded = source ? readFileSync(source, 'utf8').trim().split('\n').map(JSON.parse) : []

  printRow('', 'ms', 'cached', 'MkDocs', 'ratio', 'cached')
  for (const site of [undefined, ...recorded]) {
    const folder = mkdtempSync(join(tmpdir(), 'pymd-bench-'))
    const config = site ? writeRecorded(site, folder) : writeGenerated(folder)
    const node = [process.execPath, '--input-type=module', '-e', ours, entry, config, griffe]
    const commands = [
      node,
      [...node, join(folder, '.cache')],
      [python, '-c', theirs, config, join(folder, '.site')]
    ]
    runProcess(commands[1])
    const samples = Array.from({length: rounds}, () =>
      commands.map((command) => time(() => runProcess(command)))
    )
    rmSync(folder, {recursive: true})
    const [cold, cached, other] = commands.map((_, side) => median(samples.map((row) => row[side])))
    const ratios = [cold, cached].map((own) => (own / other).toFixed(2))
    printRow(
      site?.id ?? 'generated, 120 pages',
      ...[cold, cached, other].map((ms) => ms.toFixed(0)),
      ...ratios
    )
  }
}

/** The tests' small package forty times over, each with its pages. */
function writeGenerated(folder) {
  const read = (path) => readFileSync(new URL(path, pantry), 'utf8')
  const files = {
    'mkdocs.yml': read('mkdocs.yml').replace(/^nav:\n(?: .*\n)+/m, ''),
    'src/store/__init__.py': ''
  }
  for (let index = 0; index < 40; index++) {
    const renamed = (path) => read(path).replace(/\bpantry\b/g, `store.room${index}`)
    cpSync(new URL('src/pantry', pantry), join(folder, `src/store/room${index}`), {recursive: true})
    files[`src/store/room${index}/__init__.py`] = renamed('src/pantry/__init__.py')
    for (const page of ['pantry', 'shelf', 'tools']) {
      files[`docs/room${index}/${page}.md`] = renamed(`docs/reference/${page}.md`)
        .replace(/^ +docstring_style.*\n/gm, '')
        .replace(/^ +options:\n(?! )/gm, '')
    }
  }
  return writeRecorded({files, config: 'mkdocs.yml'}, folder)
}

function writeRecorded({files, config}, folder) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true})
    writeFileSync(join(folder, name), text)
  }
  return join(folder, config)
}
