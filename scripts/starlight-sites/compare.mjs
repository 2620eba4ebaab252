import {readdirSync, readFileSync} from 'node:fs'
import {join, posix, relative, sep} from 'node:path'
import {attributesOf, eachElement, readPage} from './page.mjs'

const origin = 'http://site.invalid'
/** Pygments' anchors of single lines, which Expressive Code does not have. */
const lineAnchor = /^__(?:codelineno|span)-/

/** The ways in which the site built in `dist` falls short of MkDocs' recorded pages. */
export function compareSite(site, dist, givenBase) {
  const built = new Map(
    readdirSync(dist, {recursive: true, withFileTypes: true})
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [
        relative(dist, path).replaceAll(sep, '/'),
        path.endsWith('.html') ? readPage(readFileSync(path, 'utf8')) : undefined
      ])
  )
  const statics = Object.keys(site.files)
    .map((path) => posix.relative(site.docs, path))
    .filter((path) => !/^\.\.\/|\.(?:md|markdown|mdown|mkdn|mkd)$/.test(path))
    // Those with content are snippets, which MkDocs may have left out.
    .filter((path) => site.files[posix.join(site.docs, path)] === '')
    .filter((path) => !/(?:^|\/)\.|^templates\//.test(path))
  const recorded = new Map([
    ...statics.map((path) => [path, undefined]),
    ...Object.values(site.pages).map(({url, html}) => [fileOf(url), readPage(html)])
  ])

  const {href: home} = attributesOf(built.get('404.html').byClass.get('site-title'))
  const base = givenBase?.replace(/\/?$/, '/') ?? home.replace(/\/?(?:index\.html)?$/, '/')
  // Where a site excludes files, only the links tell which it has.
  const wanted = /^(?:exclude|draft)_docs:/m.test(site.files[site.config]) ? [] : statics
  const faults = wanted.filter((path) => !built.has(path)).map((path) => `${path} is missing`)
  const hasPrunedNav = /^[ -]*navigation\.prune/m.test(site.files[site.config])
  // Of two pages with one URL, MkDocs writes the later over the earlier.
  const byUrl = new Map(Object.entries(site.pages).map((entry) => [entry[1].url, entry]))
  for (const [path, answer] of byUrl.values()) {
    const found = comparePage(answer, {base, built, recorded, nav: site.nav, hasPrunedNav})
    faults.push(...found.map((fault) => `${path}: ${fault}`))
  }
  return faults
}

function comparePage({url, title, headings}, {base, built, recorded, nav, hasPrunedNav}) {
  const [before, page] = [recorded, built].map((files) => files.get(fileOf(url)))
  if (!page) return [`there is no page at /${url}`]
  const faults = []
  const expect = (label, missing) => {
    if (missing.length > 0) faults.push(`${label}: ${[...new Set(missing)].slice(0, 8).join(', ')}`)
  }

  if (page.h1Count !== 1) faults.push(`${page.h1Count} h1 elements`)
  const ids = [...headings, ...before.ids].filter((id) => !lineAnchor.test(id))
  expect(
    'lost ids',
    ids.filter((id) => !page.ids.has(id))
  )
  expect(
    'lost words',
    [...before.words].filter((word) => !page.words.has(word))
  )
  expect(
    'title lacks',
    [...readPage(String(title)).words].filter((word) => !page.title.includes(word))
  )

  const targetsOf = (links, from) => links.flatMap((link) => toTarget(link, base, from) ?? [])
  const old = targetsOf(before.links, url)
  const now = targetsOf(page.links, url)
  const present = new Set(now.map(({label}) => label))
  const working = old.filter((target) => reaches(recorded, target))
  expect('links now dead', working.filter((target) => !reaches(built, target)).map(labelOf))
  const elsewhere = working.filter(({file}) => file !== fileOf(url))
  expect(
    'links lost',
    elsewhere.map(labelOf).filter((label) => !present.has(label))
  )

  const navLinks = flatten(nav)
  // Every theme links to the home page, even where there is none.
  const themeLinks = targetsOf([...navLinks, './'], '')
  const wasDead = [...old, ...themeLinks].filter((one) => !reaches(recorded, one))
  const deadNow = new Set(now.filter((target) => !reaches(built, target)).map(labelOf))
  if (deadNow.size > new Set(wasDead.map(labelOf)).size) expect('new dead links', [...deadNow])

  const sidebar = []
  let current
  eachElement(page.byClass.get('top-level') ?? {}, (node) => {
    if (node.tagName !== 'a') return
    const {href, 'aria-current': mark} = attributesOf(node)
    sidebar.push(new URL(href, origin).href)
    if (mark === 'page') current = sidebar.at(-1)
  })
  const wanted = navLinks.map((link) => new URL(link, origin + base).href)
  // With tabs or pruning, a page shows a part. A section's own page comes before its others.
  const isPart = page.byClass.has('pymd-tabs') || hasPrunedNav
  const isNav = isPart
    ? sidebar.every((link) => wanted.includes(link))
    : sidebar.toSorted().join() === wanted.toSorted().join()
  if (!isNav) faults.push('the sidebar is not the nav')
  if (navLinks.includes(url) && current !== origin + base + url)
    faults.push('it is not marked in the sidebar')
  return faults
}

function fileOf(url) {
  return decodeURIComponent(url).replace(/(?<=^|\/)$/, 'index.html')
}

/** The file and the anchor that a link on the page at `from` points at, if it stays on the site. */
function toTarget(link, base, from) {
  try {
    const url = new URL(link, origin + base + from)
    if (url.origin !== origin) return undefined
    const file = url.pathname.startsWith(base) ? fileOf(url.pathname.slice(base.length)) : link
    const anchor = decodeURIComponent(url.hash.slice(1))
    const label = `${file.replace(/\/index\.html$/, '')}#${anchor}`
    return lineAnchor.test(anchor) ? undefined : {file, anchor, label}
  } catch {
    return undefined
  }
}

function labelOf({label}) {
  return label
}

function reaches(files, {file, anchor}) {
  // Servers add the slash to a folder's URL.
  const found = [file, `${file}/index.html`].find((path) => files.has(path))
  return found !== undefined && (!anchor || (files.get(found)?.ids.has(anchor) ?? true))
}

function flatten(nav) {
  return nav.flatMap(({url, children}) => (children ? flatten(children) : [url]))
}
