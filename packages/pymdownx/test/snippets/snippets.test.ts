import {mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {markSanitized} from '@pymd/util'
import {afterAll, describe, expect, test} from 'vitest'
import {
  htmlProcessor,
  markdownProcessor,
  toHtml,
  toMarkdown
} from '../../../../test/support/pipeline.js'
import {onBothParsers, testPlugin} from '../../../../test/support/plugin-suite.js'
import {remarkDialect} from '../../../../test/support/plugins.js'
import {treesFaults} from '../../../../test/support/tree-checks.js'
import remarkFootnotes from '../../../footnotes/src/index.js'
import remarkCritic from '../../src/critic/index.js'
import remarkSnippets from '../../src/snippets/index.js'

testPlugin(import.meta.url, remarkSnippets)

const run = (text, options, ...more) =>
  htmlProcessor([[remarkSnippets, options], ...more]).processSync(text)

describe('selection', () => {
  const files = {
    'n.txt': '1\n2\n3\n4\n5',
    'code.py': [
      'a',
      '# --8<-- [start:outer]',
      '    b',
      '    # --8<-- [start:inner]',
      '      c',
      '    # --8<-- [end:inner]',
      '    # ;--8<-- [end:outer]',
      '# --8<-- [end:outer]',
      'd'
    ].join('\n')
  }
  const linesOf = (target, options) =>
    htmlProcessor([[remarkSnippets, {files, ...options}]])
      .parse(`~~~\n--8<-- "${target}"\n~~~`)
      .children[0].value.split('\n')

  test.each([
    ['n.txt:4', '45'],
    ['n.txt::2', '12'],
    ['n.txt:2:3', '23'],
    ['n.txt:-2', '45'],
    ['n.txt:2:-2', '234'],
    ['n.txt:5,1:1', '51'],
    ['n.txt:4:2', '']
  ])('%s', (target, digits) => {
    expect(linesOf(target).join('')).toBe(digits)
  })

  test('a section has no marks, but for escaped ones', () => {
    expect(linesOf('code.py:outer')).toEqual(['    b', '      c', '    # --8<-- [end:outer]'])
  })

  test('a whole file has none either', () => {
    expect(linesOf('code.py')).toEqual(['a', '    b', '      c', '    # --8<-- [end:outer]', 'd'])
  })

  test('`dedentSubsections`', () => {
    expect(linesOf('code.py:inner', {dedentSubsections: true})).toEqual(['c'])
  })
})

describe('mistakes', () => {
  const files = {'a.md': 'A\n--8<-- "a.md"', 'b.md': '--8<-- "none.md"'}

  test.each([
    ['none.md', {}, 'missing-snippet', 'Cannot include `none.md`: it is not found'],
    ['b.md', {}, 'missing-snippet', 'Cannot include `none.md`: it is not found'],
    ['a.md:part', {}, 'missing-snippet', 'Cannot include `a.md`: it has no section `part`'],
    ['a.md', {}, 'circular-snippet', 'Snippet `a.md` includes itself'],
    ['https://example.com/a', {urlDownload: true}, 'remote-snippet', /nothing is downloaded/]
  ])('%s is a warning at its scissors', (target, options, ruleId, reason) => {
    const {messages} = run(`Text\n\n  --8<-- "${target}"`, {files, ...options})
    expect(messages).toMatchObject([{ruleId, line: 3, column: 3, source: 'remark-snippets'}])
    expect(messages[0].reason).toMatch(reason)
  })

  test('`checkPaths` makes a missing file an error', () => {
    expect(() => run('--8<-- "none.md"', {files, checkPaths: true})).toThrow(/`none.md`/)
  })

  test('files that double each other stop at the budget', () => {
    const twice = (path) =>
      `${'a'.repeat(500)}\n${`--8<-- "${Number(path.slice(1)) + 1}"\n`.repeat(2)}`
    const file = run('~~~\n--8<-- "1"', {
      files: (path) => (/^\/[1-3]?\d$/.test(path) ? twice(path) : undefined)
    })
    expect(file.messages.map(({ruleId}) => ruleId)).toContain('repeat-limit')
    expect(String(file).length).toBeLessThan(3_000_000)
  })

  test('indentation counts as repeated text', () => {
    const file = run(`${' '.repeat(5000)}--8<-- "a"`, {files: {a: 'a\n'.repeat(5000)}})
    expect(file.messages).toMatchObject([{ruleId: 'repeat-limit'}])
  })

  test('an unknown encoding throws', () => {
    expect(() => remarkSnippets({encoding: 'morse'})).toThrow(/option `encoding` accepts/)
  })
})

describe('on disk', () => {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'pymd-snippets-')))
  const contents = {
    'docs/a.md': 'A',
    'docs/guide/b.md': 'B',
    'docs/latin.md': Buffer.from([0xe9]),
    'docs-private/secret.md': 'Secret'
  }
  for (const [name, content] of Object.entries(contents)) {
    mkdirSync(dirname(join(cwd, name)), {recursive: true})
    writeFileSync(join(cwd, name), content)
  }
  symlinkSync(join(cwd, 'docs-private'), join(cwd, 'docs/out'), 'junction')
  symlinkSync(join(cwd, 'docs/guide'), join(cwd, 'docs/in'), 'junction')
  afterAll(() => rmSync(cwd, {recursive: true}))

  const include = (name, options, ...more) =>
    run(`--8<-- "${name}"`, {cwd, basePath: 'docs', ...options}, ...more)

  test('included files are listed', () => {
    const file = include('a.md', {autoAppend: ['in/b.md', 'a.md']})
    expect(String(file)).toBe('<p>A</p>\n<p>B</p>\n<p>A</p>')
    expect(file.data.pymd.includes).toEqual([join(cwd, 'docs/a.md'), join(cwd, 'docs/in/b.md')])
  })

  test.each(['../docs-private/secret.md', 'out/secret.md', join(cwd, 'docs-private/secret.md')])(
    'a file outside the base path is read only if that is allowed',
    (name) => {
      const file = include(name)
      expect(String(file)).toBe('')
      expect(file.messages[0].reason).toMatch(/outside the base path/)
      expect(String(include(name, {restrictBasePath: false}))).toBe('<p>Secret</p>')
    }
  )

  test('a base path that is a file gives that file alone', () => {
    expect(String(include('a.md', {basePath: 'docs/a.md'}))).toBe('<p>A</p>')
    expect(String(include('guide/b.md', {basePath: 'docs/a.md', restrictBasePath: false}))).toBe('')
  })

  test('`$page_dir` is the folder of the page', () => {
    const page = {path: join(cwd, 'docs/guide/page.md'), value: '--8<-- "b.md"'}
    expect(String(run(page, {basePath: ['$page_dir']}))).toBe('<p>B</p>')
  })

  test('a folder is no snippet', () => {
    expect(include('guide').messages).toMatchObject([{ruleId: 'missing-snippet'}])
  })

  test('bytes must fit the encoding', () => {
    expect(include('latin.md').messages[0].reason).toMatch(/cannot be read/)
    expect(String(include('latin.md', {encoding: 'latin_1'}))).toBe('<p>é</p>')
  })

  test('under a sanitizer, only `files` is read', () => {
    function sanitizer() {
      markSanitized(this)
    }
    const file = include('a.md', {}, sanitizer)
    expect(String(file)).toBe('')
    expect(file.messages[0].reason).toMatch(/the disk is not read/)
    expect(String(include('a.md', {files: {'docs/a.md': 'Given'}}, sanitizer))).toBe('<p>Given</p>')
  })
})

onBothParsers('%s', (_, base) => {
  const files = {'a.md': '# A\n\nB {++C++}\n', 'notes.md': '[^1]: Note\n'}

  test('included nodes point at the scissors, and later ones at themselves', () => {
    const processor = markdownProcessor([...base, [remarkSnippets, {files}]])
    const text = 'First\n\n--8<-- "a.md"\n\nLast *word*'
    const {children} = processor.parse(text)
    expect(children.map(({position}) => position.start.line)).toEqual([1, 3, 3, 5])
    expect(children[2].position.end).toEqual({line: 3, column: 14, offset: 20})
    expect(children[3].children[1].position.start).toEqual({line: 5, column: 6, offset: 27})
    expect(treesFaults(processor, text)).toEqual([])
  })

  test('the scissors are written back, and nothing that was included', () => {
    const plugins = [...base, remarkFootnotes, [remarkSnippets, {files, autoAppend: ['notes.md']}]]
    const rest =
      'Text[^1]\n\n--8<-- "a.md"\n\n--8<-- "none.md"\n\n<!-- --8<-- [start:a] -->\n\nEnd\n'
    expect(toMarkdown(`Title\n=====\n\n${rest}`, plugins)).toBe(`# Title\n\n${rest}`)
  })

  test('critic marks in included text count, in either order', () => {
    const plugins = [
      [remarkSnippets, {files}],
      [remarkCritic, {mode: 'accept'}]
    ]
    const text = '{--a--}b\n\n--8<-- "a.md"\n'
    for (const order of [plugins, plugins.toReversed()]) {
      expect(toHtml(text, [...base, ...order])).toBe('<p>b</p>\n<h1>A</h1>\n<p>B C</p>')
      expect(toMarkdown(text, [...base, ...order])).toBe(text)
    }
  })
})

test('a copy of a processor includes once', () => {
  const processor = htmlProcessor([remarkDialect, [remarkSnippets, {files: {a: 'A'}}]]).freeze()
  expect(String(processor().processSync(';--8<-- "a"'))).toBe('<p>--8&#x3C;-- "a"</p>')
})
