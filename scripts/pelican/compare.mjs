// Compares a blog with what Pelican makes of it: the files, and the entries of each list and feed.
//
// Usage: node scripts/pelican/compare.mjs PELICANCONF.PY FOLDER [--dist FOLDER]
//
// Pelican, from the PATH, builds into the folder, unless it has done so before.
// `--dist` also looks for each file, and its entries in their order, in a build by Astro.
import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {loadBlog, readSettings} from '../../packages/pelican/dist/index.js'
import {buildWithPelican} from './oracle.mjs'

const {values: flags, positionals} = parseArgs({
  allowPositionals: true,
  options: {dist: {type: 'string'}}
})
const [config, folder] = positionals.map((path) => resolve(path))
// Pelican gets no plugins, and so reads no notebooks.
const blog = await loadBlog(config, {LOCALE: 'C', READERS: {ipynb: null}})
const output = join(folder, 'output')
if (!existsSync(output)) buildWithPelican(readSettings(config).files, blog, folder)

const urls = new Map(blog.articles.map(({path, url}) => [path, url]))
const ours = new Map([
  ...[...blog.articles, ...blog.pages, ...blog.drafts].map((entry) => [
    entry.outputPath,
    [entry.url]
  ]),
  ...blog.lists.map((list) => [list.outputPath, linesOfList(list)]),
  ...blog.feeds.map((feed) => [feed.outputPath, linesOfFeed(feed.text)]),
  ...blog.files.map((file) => [file.outputPath, undefined])
])
ours.delete('')

const theirs = readdirSync(output, {recursive: true}).filter((path) =>
  statSync(join(output, path)).isFile()
)
const faults = theirs.flatMap((path) => {
  const fault = faultOf(path)
  ours.delete(path)
  return fault ? [`${path}: ${fault}`] : []
})
for (const line of [...faults, ...[...ours.keys()].map((path) => `${path}: only here`)].slice(
  0,
  30
))
  console.log(line)
console.log(
  `${theirs.length - faults.length} of ${theirs.length} files agree, and ${ours.size} are only here`
)
console.log(`Among ours are ${blog.lists.length} pages of lists and ${blog.feeds.length} feeds`)
process.exitCode = faults.length + ours.size > 0 ? 1 : 0

function faultOf(path) {
  if (!ours.has(path)) return 'missing'
  if (flags.dist && !existsSync(join(flags.dist, path))) return 'missing in the build'
  if (!ours.get(path)) return ''
  const text = readFileSync(join(output, path), 'utf8')
  const isFeed = text.startsWith('<?xml')
  const expected = isFeed ? linesOfFeed(text) : text.split('\n').slice(0, -1)
  const built = flags.dist && readFileSync(join(flags.dist, path), 'utf8')
  const actual = isFeed && built ? linesOfFeed(built) : ours.get(path)
  const at = [...expected, undefined].findIndex((line, index) => line !== actual[index])
  if (at !== -1) return `expected ${expected[at]}, but got ${actual[at]}`
  return built && !isFeed && expected.length > 1 ? missingLink(expected, built) : ''
}

function missingLink(expected, html) {
  const links = [...html.matchAll(/ href="([^"]*)/g)].map(([, url]) => decode(url))
  let from = 0
  for (const line of expected) {
    const url = line.replace(/^(?:previous|next) /, '').replace(/(?<=^|\/)index\.html$/, '')
    from = links.findIndex(
      (link, at) => at >= from && link.replace(/\/index\.html$/, '/').endsWith(`/${url}`)
    )
    if (from === -1) return `the build has no link to ${url} in its place`
  }
  return ''
}

function linesOfList({type, articles, pagination}) {
  if (['tags', 'categories', 'authors'].includes(type)) return blog[type].map(({url}) => url)
  const sides = ['previous', 'next'].filter((side) => pagination?.[side] !== undefined)
  return [
    ...articles.map((path) => urls.get(path)),
    ...sides.map((side) => `${side} ${pagination[side]}`)
  ]
}

/** The ids, links, dates and categories of the feed and of each entry. */
function linesOfFeed(xml) {
  const field =
    /<(id|guid|link|published|updated|pubDate|category)\b(?: (?:href|term)="([^"]*)")?[^>]*>([^<]*)/g
  return xml.split(/<(?:entry|item)>/).map((part) =>
    [...part.matchAll(field)]
      .map(([, name, value, text]) => `${name} ${decode(value ?? text)}`)
      .sort()
      .join(', ')
  )
}

function decode(text) {
  return text
    .replace(/&quot;|&#34;/g, '"')
    .replaceAll('&#39;', "'")
    .replace(/&amp;|&#38;/g, '&')
}
