import {readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {inflateSync} from 'node:zlib'
import {walkFolders} from '@pymd/site'
import {urlOfOutput} from '../pages/locate.js'
import {readPage} from './reading.js'
import {baseOf, targetsOf} from './targets.js'

export interface Comparison {
  pageCount: number
  /** The pages and files that the new site does not have. */
  urls: string[]
  anchors: Array<{url: string; anchors: string[]}>
  /** The pages and files that are still there, but that a page no longer links to or shows. */
  links: Array<{url: string; targets: string[]}>
  text: Array<{url: string; passages: Array<{text: string; words: string[]}>}>
}

/** The files of MkDocs' themes and of their search, which no reader links to. */
const themeFile = new RegExp(
  [
    /^(?:search|webfonts|css\/fonts)\//,
    /^assets\/(?:external\/|images\/(?:favicon\.png$|social\/)|_mkdocstrings\.css$|_markdown_exec_)/,
    /^assets\/(?:javascripts|stylesheets)\/(?:lunr\/|workers\/|(?:bundle|glightbox|main|palette)\b.*\.min\.)/,
    /^(?:css|js)\/(?:base|bootstrap|brands|darkmode|fontawesome|html5shiv|jquery|solid|theme|timeago|v4-font-face)[\w.-]*$/,
    /^img\/(?:favicon\.ico|grid\.png)$/
  ]
    .map(({source}) => source)
    .join('|')
)

/** What the site built in `before` has, and the one in `after` lacks. */
export function compareSites(
  before: string,
  after: string,
  onPage: (path: string) => void
): Comparison {
  const [old, present] = [filesIn(before), new Set(filesIn(after))]
  const comparison: Comparison = {pageCount: 0, urls: [], anchors: [], links: [], text: []}
  if (!old.some(isHtml)) throw new Error(`${before} has no HTML file; build the old site first`)

  for (const path of old.filter((one) => !themeFile.test(one))) {
    if (!present.has(path) && isFiller(before, path)) continue
    const url = urlOf(path)
    if (isHtml(path)) comparison.pageCount++
    if (!present.has(path)) comparison.urls.push(url)
    if (!present.has(path) || !isHtml(path) || path === '404.html') continue

    onPage(path)
    const was = readPage(readFileSync(join(before, path), 'utf8'), 'content')
    if (was.redirect) continue
    const is = readPage(readFileSync(join(after, path), 'utf8'), 'all')
    // Ids that start with `__` are the theme's handles on tabs and on lines of code.
    const anchors = [...was.anchors].filter((id) => !is.anchors.has(id) && !id.startsWith('__'))
    const passages = lostPassages(was.passages, is.passages)
    const base = baseOf(is, present)
    const reached = targetsOf(is, path, base, present)
    const targets = [...targetsOf(was, path, base, present)].filter((one) => !reached.has(one))
    if (targets.length > 0) comparison.links.push({url, targets: targets.map(urlOf)})
    if (anchors.length > 0) comparison.anchors.push({url, anchors})
    if (passages.length > 0) comparison.text.push({url, passages})
  }
  return comparison
}

/** Markup may join or part words, so a passage counts as there if its letters are, or all its words. */
function lostPassages(before: string[], after: string[]): Comparison['text'][0]['passages'] {
  const afterWords = after.map(wordsOf)
  const whole = new Set(afterWords.map((words) => words.join('')))
  const letters = [...afterWords].flat().join('')
  const left = new Map<string, number>()
  for (const word of afterWords.flat()) left.set(word, (left.get(word) ?? 0) + 1)
  const takes = (word: string): boolean => {
    const count = left.get(word) ?? 0
    left.set(word, count - 1)
    return count > 0
  }

  const all = before.map((text) => ({text, words: wordsOf(text)}))
  const changed = all.filter(({words}) => {
    const joined = words.join('')
    const isThere = whole.has(joined) || (words.length > 2 && letters.includes(joined))
    if (isThere) for (const word of words) takes(word)
    return !isThere
  })
  return changed
    .map(({text, words}) => ({text, words: words.filter((word) => !takes(word))}))
    .filter(({words}) => words.length > 0)
}

function wordsOf(text: string): string[] {
  return (
    text.match(
      /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}_])+/gu
    ) ?? []
  )
}

/** Whether it is the page of a theme's search, or an inventory of API names that lists none. */
function isFiller(folder: string, path: string): boolean {
  const read = (): Buffer => readFileSync(join(folder, path))
  if (path === 'search.html') return read().includes('id="mkdocs-search-results"')
  if (path !== 'objects.inv') return false
  const entries = read()
    .toString('latin1')
    .replace(/^(?:#.*\n){4}/, '')
  try {
    return (
      inflateSync(Buffer.from(entries, 'latin1'), {maxOutputLength: 64}).toString().trim() === ''
    )
  } catch {
    // It is longer than that, or no inventory.
    return false
  }
}

function urlOf(path: string): string {
  return `/${urlOfOutput(path, true)}`
}

function isHtml(path: string): boolean {
  return path.endsWith('.html')
}

function filesIn(folder: string): string[] {
  if (!statSync(folder, {throwIfNoEntry: false})?.isDirectory()) {
    throw new Error(`${folder} is not a folder; give the folders of two built sites`)
  }
  const refuse = (path: string, reason: string): never => {
    throw new Error(`${join(folder, path)}: ${reason}`)
  }
  return Array.from(walkFolders(folder, refuse), ({files}) => files).flat()
}
