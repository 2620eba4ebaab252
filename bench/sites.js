import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, dirname, join} from 'node:path'
import {runProcess} from './cold-start.js'
import {hasModule, python} from './python.js'
import {median, printRow, time} from './timing.js'

const ours = `
const {loadSite} = await import(process.argv[1])
const site = await loadSite(process.argv[2])
for (const path of process.argv.slice(3)) await site.render(path)
`

// Only reading and rendering the pages is timed. The theme, plugins and hooks are left out.
const theirs = `
import logging, os, sys, time
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import get_files
from mkdocs.structure.nav import get_navigation
from mkdocs.utils import yaml_load
from importlib.util import find_spec
logging.disable(logging.CRITICAL)
path, *pages = sys.argv[1:]
os.chdir(os.path.dirname(path))
site = yaml_load(open(path, 'rb'))
def is_known(item):
    name = item if isinstance(item, str) else next(iter(item))
    return name.startswith(('pymdownx.', 'markdown.')) or find_spec('markdown.extensions.' + name.split('.')[0])
config = MkDocsConfig(config_file_path=path)
config.load_dict({key: site[key] for key in ('site_name', 'docs_dir', 'nav') if key in site})
config.load_dict({'plugins': [], 'markdown_extensions': list(filter(is_known, site['markdown_extensions']))})
errors, _ = config.validate()
assert not errors, errors
files = get_files(config)
get_navigation(files, config)
start = time.perf_counter()
for name in pages:
    page = config._current_page = files.get_file_from_path(name).page
    page.read_source(config)
    page.render(config, files)
print((time.perf_counter() - start) * 1000)
`

/** A whole fresh process of ours against the part of MkDocs' build that renders the pages. */
export function reportSites(source, rounds) {
  console.log('\nSites: our whole process / the time in which MkDocs renders the pages')
  if (!source || !hasModule('mkdocs, pymdownx, material')) {
    console.log('This needs --sites, and a Python with MkDocs, PyMdown Extensions and Material.')
    return
  }

  printRow('', 'pages', 'ms', 'MkDocs', 'ratio')
  const sites = readFileSync(source, 'utf8').trim().split('\n').map(JSON.parse)
  for (const site of sites.filter(({id}) => id === 'uv' || id === 'material')) {
    const folder = writeSite(site)
    const config = join(folder, site.config)
    const pages = Object.keys(site.pages)
    const withoutPlugins = join(dirname(config), 'bench.yml')
    writeFileSync(withoutPlugins, `INHERIT: ${basename(config)}\nplugins: []`)
    const entry = new URL('../packages/mkdocs/dist/index.js', import.meta.url).href
    const samples = Array.from({length: rounds}, () => [
      time(() =>
        runProcess([
          process.execPath,
          '--input-type=module',
          '-e',
          ours,
          entry,
          withoutPlugins,
          ...pages
        ])
      ),
      Number(runProcess([python, '-c', theirs, config, ...pages]))
    ])
    rmSync(folder, {recursive: true})
    const [own, other] = [0, 1].map((side) => median(samples.map((pair) => pair[side])))
    printRow(site.id, pages.length, own.toFixed(0), other.toFixed(0), (own / other).toFixed(2))
  }
}

export function writeSite({files}) {
  const folder = mkdtempSync(join(tmpdir(), 'pymd-bench-'))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true})
    writeFileSync(join(folder, name), text)
  }
  return folder
}
