import {execFileSync, spawnSync} from 'node:child_process'
import {chmodSync, chownSync, mkdirSync, readdirSync, statSync, symlinkSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {describe, expect, test} from 'vitest'
import {markdownFromFile} from '../dist/index.js'
import {folderWith} from './support/folder.js'

const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url))
const hasScript = spawnSync('script', ['--version']).status === 0

/** Run a line of the shell, in which `$pymd` is the command. */
function shell(root, line) {
  const env = {...process.env, pymd: `${process.execPath} ${cli}`}
  return spawnSync('sh', ['-c', line], {cwd: root, env, encoding: 'utf8', timeout: 60_000})
}

describe('a file that is read is never the output', () => {
  const files = {
    'a.md': '--8<-- "part.html"\n\n:own-dot:',
    'part.html': 'part',
    'icons/own/dot.svg': '<svg></svg>',
    'mkdocs.yml': 'INHERIT: base.yml',
    'base.yml': `markdown_extensions:
  - pymdownx.snippets
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
      emoji_generator: !!python/name:material.extensions.emoji.to_svg
      options: {custom_icons: [icons]}`
  }

  test.each([
    ['-f', 'base.yml'],
    ['-f', 'part.html'],
    ['-f', 'icons/own/dot.svg'],
    ['>>', 'a.md']
  ])('%s %s', (how, name) => {
    const {root, read} = folderWith(files)
    const {status, stderr} = shell(root, `$pymd --mkdocs mkdocs.yml a.md ${how} ${name}`)
    expect([status, read(name)]).toEqual([1, files[name]])
    expect(stderr).toContain('the output would overwrite an input')
  })

  test('a snippet of a later page', () => {
    const {root, read} = folderWith({'a.md': 'a', 'a.html': 'part', 'b.md': '--8<-- "a.html"'})
    const {status} = shell(root, '$pymd -x pymdownx.snippets . --out-dir .')
    expect([status, read('a.html'), read('b.html')]).toEqual([1, 'part', '<p>part</p>'])
  })

  test('a snippet, in the library', () => {
    const {root, path, read} = folderWith(files)
    const extensions = [['pymdownx.snippets', {cwd: root}]]
    expect(() =>
      markdownFromFile({input: path('a.md'), output: path('part.html'), extensions})
    ).toThrow('would overwrite an input')
    expect(read('part.html')).toBe('part')
  })
})

test('--out-dir writes only files of its own, and waits for no pipe', () => {
  const pages = ['a', 'b', 'dangling', 'file', 'pipe', 'sub/deep/c', 'z']
  const {root, path, read} = folderWith({
    ...Object.fromEntries(pages.map((name) => [`in/${name}.md`, name])),
    'outside/file.html': 'old'
  })
  mkdirSync(path('out'))
  symlinkSync('a.html', path('out/b.html'))
  symlinkSync('../outside/new.html', path('out/dangling.html'))
  symlinkSync('../outside/file.html', path('out/file.html'))
  symlinkSync('../outside', path('out/sub'))
  execFileSync('mkfifo', [path('in/named.md'), path('out/pipe.html')])

  const {status, stderr} = shell(root, '$pymd in --out-dir out')
  expect(stderr.trimEnd().split('\n')).toEqual([
    'pymd: in/named.md: not a regular file',
    'pymd: out/b.html: it is already the output of in/a.md',
    'pymd: out/dangling.html: a link leads out of the folder of --out-dir',
    'pymd: out/file.html: a link leads out of the folder of --out-dir',
    'pymd: out/pipe.html: not a regular file',
    'pymd: out/sub/deep/c.html: a link leads out of the folder of --out-dir'
  ])
  expect([status, read('out/a.html'), read('out/z.html')]).toEqual([1, '<p>a</p>', '<p>z</p>'])
  expect([readdirSync(path('outside')), read('outside/file.html')]).toEqual([['file.html'], 'old'])
})

test('a short write to standard output is a failure', () => {
  const {root} = folderWith({'a.md': 'a '.repeat(5000)})
  const {status, stderr} = shell(root, 'trap "" XFSZ; ulimit -f 1; $pymd a.md > a.html')
  expect([status, stderr]).toEqual([1, 'pymd: <stdout>: file too large\n'])
})

test('a read-only output is refused', () => {
  const {path, read} = folderWith({'a.md': 'a', 'a.html': 'old'})
  chmodSync(path('a.html'), 0o444)
  expect(() => markdownFromFile({input: path('a.md'), output: path('a.html')})).toThrow(
    'a.html: the file is read-only'
  )
  expect(read('a.html')).toBe('old')
})

test.runIf(process.getuid?.() === 0)('a replaced output keeps its owner', () => {
  const {path, read} = folderWith({'a.md': 'a', 'a.html': 'old'})
  chownSync(path('a.html'), 1234, 5678)
  markdownFromFile({input: path('a.md'), output: path('a.html')})
  expect(statSync(path('a.html'))).toMatchObject({uid: 1234, gid: 5678})
  expect(read('a.html')).toBe('<p>a</p>')
})

describe('control characters', () => {
  const files = {'a.md': 'a\u001B[2J\u009B\u202E [^\u001Bb]'}

  test('are kept in a file, and out of messages and JSON', () => {
    const {root, read} = folderWith(files)
    const {stdout, stderr} = shell(root, '$pymd a.md > a.html; $pymd -x footnotes --json a.md')
    expect(read('a.html')).toBe(`<p>${files['a.md']}</p>`)
    expect(JSON.parse(stdout).html).toBe(read('a.html'))
    expect(stderr).toContain('is not defined')
    expect(stdout + stderr).toMatch(/^[ -~\n]+$/)
  })

  test.runIf(hasScript)('are references on a terminal', () => {
    const {stdout} = shell(folderWith(files).root, 'script -qc "$pymd a.md" /dev/null')
    expect(stdout).toBe('<p>a&#27;[2J&#155;&#8238; [^&#27;b]</p>')
  })
})
