// How far our tokens agree with Pygments', by language.
//
//   node bench/colours.js FILE.jsonl… [--only yaml] [--show 5] [--min 95]
//
// A line is a recorded site (`files`, and `pages` with `html`), or one block (`lang` and `html`).
// The share is of the characters in code, without whitespace. "Kind" compares the family of a
// class (`k` for `kn`, `s` for `s2`), and "class" the class itself.
import {readFileSync} from 'node:fs'
import {extname} from 'node:path'
import {parseArgs} from 'node:util'
import {parseFragment} from 'parse5'
import {plainText, pygmentsLanguage, tokenize} from '../packages/highlighter/dist/index.js'

const {values: flags, positionals: paths} = parseArgs({
  allowPositionals: true,
  options: {only: {type: 'string'}, show: {type: 'string'}, min: {type: 'string'}}
})

const squeeze = (text) => text.replace(/\s+/g, '')
const attribute = (node, name) => node.attrs?.find((found) => found.name === name)?.value
const kindOf = (type) =>
  ({err: 'err', bp: 'n', fm: 'n', vm: 'n', dl: 's', w: '', x: ''})[type] ?? type.charAt(0)

/** The answers seldom name a block's language, so look the code up among the site's sources. */
function indexSources(files) {
  const names = new Map()
  for (const [path, text] of Object.entries(files)) {
    names.set(squeeze(text), extname(path).slice(1))
    const fences = /^[ \t]*(`{3,}|~{3,}) *\{? *\.?([\w#.+-]*).*\n([\s\S]*?)^[ \t]*\1[ \t]*$/gm
    for (const [, , name, code] of text.replaceAll('\r', '').matchAll(fences)) {
      const key = squeeze(code)
      // The same code under two names says nothing.
      const isClash = names.has(key) && pygmentsLanguage(names.get(key)) !== pygmentsLanguage(name)
      names.set(key, isClash ? '' : name)
    }
  }
  return names
}

function* readBlocks(node, lang) {
  lang = /\blanguage-(\S+)/.exec(attribute(node, 'class') ?? '')?.[1] ?? lang
  // Pygments starts a block with an empty span.
  const [first, code] = node.tagName === 'pre' ? node.childNodes : []
  if (first?.tagName === 'span' && code?.tagName === 'code') yield {lang, tokens: readTokens(code)}
  else for (const child of node.childNodes ?? []) yield* readBlocks(child, lang)
}

function readTokens(node, type = '') {
  if (node.nodeName === '#text') return [{type, value: node.value}]
  const name = attribute(node, 'class')?.split(' ')[0]
  if (name === 'linenos') return []
  return node.childNodes.flatMap((child) => readTokens(child, name && name !== 'hll' ? name : type))
}

function* allBlocks() {
  const seen = new Set()
  for (const line of paths.flatMap((path) => readFileSync(path, 'utf8').trim().split('\n'))) {
    const record = JSON.parse(line)
    const names = indexSources(record.files ?? {})
    for (const {html} of Object.values(record.pages ?? [record])) {
      for (const {lang, tokens} of readBlocks(parseFragment(html), record.lang)) {
        const code = tokens.map(({value}) => value).join('')
        const language = pygmentsLanguage(lang ?? names.get(squeeze(code)) ?? '')
        const key = `${language?.name} ${code}`
        const isPlain = !language || language.name === plainText.name
        // A site that leaves a fence to the browser has no answer for it.
        if (isPlain || seen.has(key) || tokens.every(({type}) => !type)) continue
        seen.add(key)
        yield {language, code, tokens}
      }
    }
  }
}

const typeOfEach = (tokens) =>
  tokens.flatMap(({type, value}) => Array(squeeze(value).length).fill(type))

const rows = new Map()
for (const {language, code, tokens} of allBlocks()) {
  if (flags.only && language.name !== flags.only) continue
  const row = rows.get(language.name) ?? {blocks: 0, all: 0, kind: 0, same: 0, misses: new Map()}
  rows.set(language.name, row)
  row.blocks++

  const ours = typeOfEach(tokenize(code, language).flat())
  let index = 0
  let offset = 0
  for (const {type, value} of tokens) {
    for (const our of ours.slice(index, index + squeeze(value).length)) {
      row.all++
      index++
      if (kindOf(our) === kindOf(type)) row.kind++
      if (our === type) row.same++
      else noteMiss(row.misses, `${type || 'plain'} as ${our || 'plain'}`, code, offset, value)
    }
    offset += value.length
  }
}

function noteMiss(misses, name, code, offset, value) {
  const miss = misses.get(name) ?? {count: 0, samples: new Map()}
  misses.set(name, miss)
  miss.count++
  if (miss.samples.size < 4 && !miss.samples.has(value)) {
    miss.samples.set(
      value,
      `${code.slice(Math.max(0, offset - 25), offset)}⟦${value.slice(0, 40)}⟧`
    )
  }
}

const share = (part, row) => (100 * part) / row.all
const sorted = [...rows].sort(([, a], [, b]) => b.blocks - a.blocks)
console.log('| Language | Blocks | Characters | Kind | Class |\n| --- | --- | --- | --- | --- |')
for (const [name, row] of sorted) {
  const shares = [row.kind, row.same].map((part) => `${share(part, row).toFixed(1)}%`)
  console.log(`| ${[name, row.blocks, row.all, ...shares].join(' | ')} |`)
  const misses = [...row.misses].sort(([, a], [, b]) => b.count - a.count)
  for (const [miss, {count, samples}] of misses.slice(0, Number(flags.show ?? 0))) {
    console.log(`    ${count} ${miss}: ${JSON.stringify([...samples.values()])}`)
  }
}

const short = sorted.slice(0, 10).filter(([, row]) => share(row.kind, row) < Number(flags.min ?? 0))
if (sorted.length === 0 || short.length > 0) {
  console.error(
    `Below ${flags.min}%: ${short.map(([name]) => name).join(', ') || 'no blocks found'}`
  )
  process.exitCode = 1
}
