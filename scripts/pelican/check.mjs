// Builds the recipe of docs/pelican.md as it is printed, and examples/pelican, from tarballs. Each is
// built with Pelican's default URLs, and with folders below a base.
//
// Usage: node scripts/pelican/check.mjs [--keep FOLDER]
//
// `--keep` leaves the built blogs in that folder, and uses its installation again.
import assert from 'node:assert/strict'
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join, resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {install} from '../starlight-sites/install.mjs'
import {root} from '../workspace.mjs'

const newestFirst = [
  'cooling-slowly-on-purpose',
  'line-blends-without-the-arithmetic',
  'a-glaze-from-the-apple-tree',
  'why-the-handles-cracked',
  'reclaiming-a-year-of-trimmings',
  'a-first-bisque-in-the-new-kiln'
]
const layouts = {
  default: {
    base: '/',
    settings: '',
    urlOf: (slug) => `${slug}.html`,
    secondPage: 'index2.html',
    others: ['pages/about.html', 'tag/cone-6.html', 'author/the-studio2.html']
  },
  folders: {
    base: '/blog/',
    settings: `
SITEURL = 'https://example.com/blog'
ARTICLE_URL = 'posts/{slug}/'
ARTICLE_SAVE_AS = ARTICLE_URL + 'index.html'
TAG_URL = 'tag/{slug}/'
TAG_SAVE_AS = TAG_URL + 'index.html'
PAGINATION_PATTERNS = (
    (1, '{url}', '{save_as}'),
    (2, '{base_name}/page/{number}/', '{base_name}/page/{number}/index.html'),
)`,
    urlOf: (slug) => `posts/${slug}/`,
    secondPage: 'page/2/index.html',
    others: ['pages/about.html', 'tag/cone-6/index.html', 'author/the-studio/page/2/index.html']
  }
}
const everywhere =
  'tags.html categories.html authors.html archives.html 2024/index.html feeds/glazes.atom.xml'

const {values: flags} = parseArgs({options: {keep: {type: 'string'}}})
const scratch = flags.keep ? resolve(flags.keep) : mkdtempSync(join(tmpdir(), 'pymd-pelican-'))
try {
  const astro = install(join(scratch, '.install'))
  for (const kind of ['recipe', 'example']) {
    for (const [name, layout] of Object.entries(layouts)) {
      const project = join(scratch, `${kind}-${name}`)
      writeProject(project, kind, layout)
      const {status, log} = astro(project, ['build'])
      assert.ok(status === 0 && !log.includes('[WARN]'), log)
      checkBlog(join(project, 'dist'), layout)
      console.log(`ok    ${kind}, ${name}`)
    }
  }
} finally {
  if (!flags.keep) rmSync(scratch, {recursive: true, force: true})
}

function writeProject(project, kind, {settings}) {
  rmSync(project, {recursive: true, force: true})
  const own = kind === 'example' ? ['src', 'astro.config.js'] : []
  for (const path of ['content', 'pelicanconf.py', 'publishconf.py', ...own]) {
    cpSync(join(root, 'examples/pelican', path), join(project, path), {recursive: true})
  }
  appendFileSync(join(project, 'publishconf.py'), settings)
  if (kind === 'example') return

  const page = readFileSync(join(root, 'docs/pelican.md'), 'utf8')
  const files = [...page.matchAll(/^```\w+\n((?:---\n)?\/\/ (\S+)\n.*?)^```/gms)]
  assert.equal(files.length, 3, 'The recipe has three files')
  for (const [, text, path] of files) {
    mkdirSync(dirname(join(project, path)), {recursive: true})
    writeFileSync(join(project, path), text)
  }
}

function checkBlog(dist, {base, others, secondPage, urlOf}) {
  const all = (path, pattern) =>
    [...readFileSync(join(dist, path), 'utf8').matchAll(pattern)].map((match) => match[1])
  const hrefs = newestFirst.map((slug) => base + urlOf(slug))
  assert.deepEqual(all('index.html', /<h2><a href="([^"]+)/g), hrefs.slice(0, 4))
  assert.deepEqual(all(secondPage, /<h2><a href="([^"]+)/g), hrefs.slice(4))
  assert.deepEqual(all('feeds/all.atom.xml', /<id>tag:example.com,[\d-]+:([^<]+)/g), hrefs)
  for (const path of [...everywhere.split(' '), ...others])
    assert.ok(existsSync(join(dist, path)), `No ${path}`)

  for (const page of readdirSync(dist, {recursive: true}).filter((path) =>
    path.endsWith('.html')
  )) {
    for (const url of all(page, /(?:href|src)="(?!https:|#)([^"#]*)/g)) {
      const file = join(dist, url.replace(/\/$/, '/index.html').slice(base.length))
      assert.ok(url.startsWith(base) && existsSync(file), `${page} has the dead link ${url}`)
    }
  }
}
