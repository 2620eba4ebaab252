import {execFileSync} from 'node:child_process'
import {mkdtempSync, rmSync} from 'node:fs'
import {createRequire} from 'node:module'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import rehypeStringify from 'rehype-stringify'
import {build} from 'rolldown'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {hasGrammar} from '../dist/fallback/load-node.cjs'
import {
  findLanguage,
  formatBlock,
  formatInline,
  Highlighter,
  pygmentsLanguage,
  shikiName,
  tokenize
} from '../dist/index.js'
import {pygmentsNames} from '../dist/pygments-names.js'

const entry = new URL('../dist/index.js', import.meta.url)
const node = {type: 'code'}
const toHtml = (...children) => unified().use(rehypeStringify).stringify({type: 'root', children})
const run = (script) =>
  execFileSync(process.execPath, ['--input-type=module', '--eval', script], {encoding: 'utf8'})

test('names', () => {
  expect(pygmentsLanguage('Py3')).toEqual({name: 'python', title: 'Python'})
  expect(pygmentsLanguage('shell-session')).toEqual({name: 'console', title: 'Bash Session'})
  expect([pygmentsLanguage('yml'), findLanguage('yml').name]).toEqual([undefined, 'yaml'])
  expect([findLanguage('constructor'), findLanguage('')]).toEqual([undefined, undefined])
  expect(['pycon', 'Markdown', 'Astro'].map(shikiName)).toEqual(['python', 'markdown', 'astro'])
})

test('each name in the list finds its entry, and no other part of the list finds any', () => {
  for (const entry of pygmentsNames.split(';').slice(0, -1)) {
    const aliases = entry.trim().split(': ')[0].split(' ')
    for (const alias of aliases) expect(pygmentsLanguage(alias)?.name).toBe(aliases[0])
  }
  const parts = ['pytho', 'session', 'e', ';', ' ', ':', 'ada ada95', 'abap:', '\n']
  expect(parts.filter(pygmentsLanguage)).toEqual([])
})

test('Node can load each grammar of highlight.js', () => {
  const names = createRequire(import.meta.url)('highlight.js').listLanguages()
  expect(names.filter((name) => !hasGrammar(name))).toEqual([])
})

describe('markup', () => {
  test("PyMdown's inline numbers are attributes", () => {
    expect(toHtml(formatBlock(tokenize('a'), {linenums: 'pymdownx-inline', linenostart: 7}))).toBe(
      '<div class="highlight"><pre><span></span><code><span class="linenos" data-linenos="7 "></span>a\n</code></pre></div>'
    )
  })

  test("PyMdown's table guards its numbers", () => {
    expect(toHtml(formatBlock(tokenize('a'), {linenums: true, guardNumbers: true}))).toContain(
      '<div class="linenodiv"><pre><span></span><span class="normal">1</span></pre>'
    )
  })

  test('inline code has no wrapper and no outer space', () => {
    expect(toHtml(...formatInline(tokenize(' not a ', findLanguage('python'))))).toBe(
      '<span class="ow">not</span> <span class="n">a</span>'
    )
  })
})

describe('highlight.js', () => {
  const rust = findLanguage('rust')
  const keyword = [{type: 'k', value: 'loop'}]

  test('reads a long block to its end, but for very long lines', () => {
    const file = new VFile()
    const long = 'loop;'.repeat(200)
    const lines = new Highlighter(file, 'a').tokenize(
      node,
      `${'loop\n'.repeat(900)}${long}\nloop`,
      rust
    )
    expect(lines).toEqual([...Array(900).fill(keyword), [{type: '', value: long}], keyword])
    expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['highlight-limit'])
  })

  /** Let each call of highlight.js seem to take this long, on the clock and on the processor. */
  function slowDown(seconds) {
    let [wall, processor] = [0, 0]
    vi.spyOn(Date, 'now').mockImplementation(() => ++wall * seconds * 1e3)
    vi.spyOn(process, 'cpuUsage').mockImplementation(() => ({user: ++processor * wall * 1e9}))
    onTestFinished(() => vi.restoreAllMocks())
  }

  test('colours a page of many fences on a machine that is a hundred times slower', () => {
    const file = new VFile()
    const highlighter = new Highlighter(file, 'a')
    slowDown(1)
    const blocks = Array.from({length: 24}, () => highlighter.tokenize(node, 'loop', rust))
    expect(blocks).toEqual(Array(24).fill([keyword]))
    expect(file.messages).toEqual([])
  })

  test('stops at the same line in each run, once long lines outweigh the document', () => {
    const file = new VFile()
    const code = `loop${' '.repeat(490)}\n`.repeat(200)
    const lines = new Highlighter(file, 'a').tokenize(node, code, rust)
    expect(lines.findIndex(([{type}]) => type !== 'k')).toBe(152)
    expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['highlight-limit'])
  })

  test('is not used again in a document where it has taken a minute', () => {
    const file = new VFile()
    const highlighter = new Highlighter(file, 'a')
    slowDown(60)
    expect(highlighter.tokenize(node, 'loop', rust)).toEqual([keyword])
    expect(highlighter.tokenize(node, 'loop', rust)).toEqual([[{type: '', value: 'loop'}]])
    expect(highlighter.tokenize(node, 'if', findLanguage('python'))[0][0].type).toBe('k')
    expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['highlight-limit'])
  })

  test('loads one grammar at a time, and none for our own lexers', () => {
    const output = run(`
      import {createRequire} from 'node:module'
      import {findLanguage, tokenize} from '${entry}'
      for (const name of ['yaml', 'rust']) {
        tokenize('a', findLanguage(name))
        const paths = Object.keys(createRequire('${entry}').cache)
        console.log(paths.flatMap((path) => /highlight\\.js.lib.*\\b(\\w+)\\.js$/.exec(path)?.[1] ?? []).join())
      }`)
    expect(output).toBe('\ncore,rust\n')
  })

  test('survives bundling for Node without the `module` condition', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'pymd-'))
    onTestFinished(() => rmSync(folder, {recursive: true}))
    const file = join(folder, 'bundle.mjs')
    await build({
      input: fileURLToPath(entry),
      platform: 'node',
      resolve: {conditionNames: ['production', 'node', 'default']},
      output: {file}
    })
    const output = run(`
      const {findLanguage, tokenize} = await import(${JSON.stringify(file)})
      console.log(JSON.stringify(tokenize('loop', findLanguage('rust'))))`)
    expect(JSON.parse(output)).toEqual([keyword])
  }, 30_000)
})
