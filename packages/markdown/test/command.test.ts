import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {closeSync, openSync, readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {describe, expect, test} from 'vitest'
import {folderWith} from './support/folder.js'

const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url))
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
const latin1 = (text) => Buffer.from(text, 'latin1')
const oneLine = /^pymd: .*\n$/

function run(root, line, options = {}) {
  const args = line.split(' ').filter(Boolean)
  return spawnSync(process.execPath, [cli, ...args], {cwd: root, encoding: 'utf8', ...options})
}

/** Run the command in a new folder with these files. */
function pymd(line, files = {}, options = {}) {
  const folder = folderWith(files)
  return {...folder, ...run(folder.root, line, options)}
}

describe('flags', () => {
  test.each([
    ['', '*a*', '<p><em>a</em></p>'],
    ['- -o html', '***', '<hr>'],
    ['--output_format=HTML5', '***', '<hr>'],
    ['--output html', '***', '<hr>'],
    ['-n', '3. a', '<ol start="3">\n<li>a</li>\n</ol>'],
    ['--no_lazy_ol', '3. a', '<ol start="3">\n<li>a</li>\n</ol>'],
    ['-xmeta --extension toc(baselevel=2)', 'A: b\n\n# c', '<h2 id="c">c</h2>'],
    ['-x mdx_bleach', '<script>', '&lt;script&gt;'],
    ['--safe-mode remove', 'a<b>', '<p>a</p>'],
    ['--tab-length 2', '  a', '<pre><code>a\n</code></pre>']
  ])('pymd %s', (line, input, stdout) => {
    expect(pymd(line, {}, {input})).toMatchObject({status: 0, stdout, stderr: ''})
  })

  test.each(['-f', '--file'])('%s', (flag) => {
    const result = pymd(`a.md ${flag} a.html`, {'a.md': 'a', 'a.html': 'old'})
    expect([result.status, result.stdout, result.read('a.html')]).toEqual([0, '', '<p>a</p>'])
  })

  test.each([
    ['-e', latin1],
    ['--encoding', Buffer.from]
  ])('%s', (flag, save) => {
    const files = {'a.md': latin1('# é &euro;'), 'c.yml': save('toc: {permalink: §}')}
    const {stdout} = pymd(`${flag} latin-1 -x toc -c c.yml a.md`, files, {encoding: 'latin1'})
    expect(stdout).toMatch(/>é &#8364;<a .*>§<\/a>/)
  })

  test.each([
    ['-c', '{\n\t"toc": {"baselevel": 2, "slugify": "slugify_unicode"}\n}'],
    [
      '--extension_configs',
      'toc:\n  baselevel: 2\n  slugify: !!python/name:markdown.extensions.toc.slugify_unicode'
    ]
  ])('%s', (flag, config) => {
    expect(pymd(`-x toc ${flag} c`, {c: config}, {input: '# é'}).stdout).toBe('<h2 id="é">é</h2>')
  })

  test('--version and --help', () => {
    const {version} = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
    expect(pymd('--version')).toMatchObject({status: 0, stdout: `pymd ${version}\n`})
    for (const flag of ['-h', '--help']) {
      expect(pymd(flag)).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/^Usage: pymd.*wikilinks/s)
      })
    }
  })

  test('--mkdocs', () => {
    const site = `markdown_extensions:
  - admonition
  - pymdownx.b64
  - toc:
      slugify: !!python/object/apply:os.mkdir [made]`
    const result = pymd(
      '--mkdocs mkdocs.yml',
      {'mkdocs.yml': site},
      {input: '---\ntags: [a]\n---\n# b\n\n!!! c ""'}
    )
    expect(result.stdout).toBe('<h1 id="b">b</h1>\n<div class="admonition c"></div>')
    expect(result.stderr.match(/^pymd: mkdocs.yml: warning: .*/gm)).toEqual([
      expect.stringContaining('`os.mkdir()`'),
      expect.stringContaining('`pymdownx.b64`')
    ])
    expect([result.status, readdirSync(result.root)]).toEqual([0, ['mkdocs.yml']])
    expect(run(result.root, '--mkdocs mkdocs.yml --strict').status).toBe(1)
  })

  test('--json', () => {
    const {stdout} = pymd('--json -x meta -x toc -x footnotes a.md', {
      'a.md': 'A: b\n\n# c\n\n[^d]'
    })
    expect(JSON.parse(stdout)).toEqual({
      html: '<h1 id="c">c</h1>\n<p>[^d]</p>',
      meta: {a: ['b']},
      toc: expect.stringContaining('href="#c"'),
      tocTokens: [expect.objectContaining({id: 'c'})],
      messages: [
        expect.objectContaining({file: 'a.md', line: 5, column: 1, source: 'remark-footnotes'})
      ]
    })
  })
})

describe('messages', () => {
  const files = {
    'a.md': 'a\n\nb [^c] [^d]',
    'clean.md': 'a',
    'a.html': 'old',
    c: 'toc: {}\ntocc: {}'
  }

  test('are printed with their place', () => {
    const {status, stderr} = pymd('-x footnotes a.md', files)
    expect(stderr).toMatch(/^a\.md:3:3\S* +warning .*`c`.*\na\.md:3:8\S* +warning .*`d`.*\n$/)
    expect(status).toBe(0)
  })

  test.each([
    ['-q a.md', /^$/],
    ['-v --quiet a.md -c c', /^$/],
    ['clean.md -c c', /^pymd: c: warning: .*`tocc`.*\n$/],
    ['-v clean.md', /^pymd: clean.md: no issues found\n$/],
    ['--verbose clean.md -c c', /the options of `toc` are unused/],
    ['--noisy clean.md', /extension footnotes.*converted in \d+ ms/s]
  ])('%s', (line, expected) => {
    expect(pymd(`-x footnotes ${line}`, files).stderr).toMatch(expected)
  })

  test('--strict fails on them, and leaves the old file', () => {
    const result = pymd('--strict -x footnotes a.md -f a.html', files)
    expect([result.status, result.read('a.html')]).toEqual([1, 'old'])
    expect(run(result.root, '--strict -x footnotes clean.md').status).toBe(0)
  })
})

test.each([
  ['UTF-8 with a BOM', (text) => `\uFEFF${text}`],
  ['UTF-16LE', utf16],
  ['UTF-16BE', (text) => utf16(text).swap16()],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')]
])('reads pages and configuration saved as %s', (_, save) => {
  const files = {
    'a.md': save('Title: T\n\n# é\n\n    a\n    b\n\n[[c]]\n'),
    'c.yml': save('toc:\n  baselevel: 2\n'),
    'mkdocs.yml': save('markdown_extensions:\n  - wikilinks\n')
  }
  expect(pymd('--mkdocs mkdocs.yml -c c.yml a.md', files).stdout).toBe(
    '<h2 id="e">é</h2>\n<pre><code>a\nb\n</code></pre>\n<p><a class="wikilink" href="/c/">c</a></p>'
  )
})

describe('errors', () => {
  const files = {
    'a.md': 'abc',
    'bad.md': latin1('a\né'),
    'deep.md': '> '.repeat(10_000),
    'broken.yml': 'toc: [',
    'list.yml': '- toc',
    'wrong.yml': 'toc: {level: 2}',
    'empty.yml': '',
    'out.html': 'old',
    'folder/notes.txt': ''
  }

  test.each([
    ['--nope', 2, /--nope.*see --help/],
    ['-f', 2, /argument missing/],
    ['--ext toc', 2, /--extension or --extension-configs/],
    ['a.md bad.md', 2, /expected one input/],
    ['-o pdf', 2, /accepts xhtml/],
    ['-e nope', 2, /unknown encoding "nope"/],
    ['-x nope', 2, /unknown extension "nope"; the known ones are/],
    ['-x toc(level=2)', 2, /unknown option `level`/],
    ['--max-depth deep', 2, /accepts an integer/],
    ['--file=', 2, /must not be empty/],
    ['folder', 2, /--out-dir/],
    ['--out-dir out', 2, /needs a folder/],
    ['folder --out-dir out -f a.html', 2, /exclude each other/],
    ['gone.md -f out.html', 1, /gone.md: no such file/],
    ['bad.md -f out.html', 1, /bad.md: line 2 is not valid utf-8.*`-e`/],
    ['deep.md -f out.html', 1, /deep.md: .*`maxDepth` \(200 levels\).*--max-depth/],
    ['a.md --max-length 2 -f out.html', 1, /`maxLength` \(2 characters\).*--max-length/],
    ['a.md -f gone/a.html', 1, /gone\/a.html: no such file/],
    ['a.md -f folder', 1, /folder: .*directory/],
    ['a.md -f ./a.md', 1, /would overwrite an input/],
    ['a.md -c empty.yml -f empty.yml', 1, /would overwrite an input/],
    ['a.md -c gone.yml', 1, /gone.yml: no such file/],
    ['a.md -c bad.md', 1, /bad.md: line 2 is not valid utf-8.*`-e`/],
    ['a.md -c broken.yml', 1, /broken.yml: not valid YAML or JSON/],
    ['a.md -c list.yml', 1, /list.yml: the options must be a map/],
    ['a.md -x toc -c wrong.yml', 1, /wrong.yml: .*unknown option `level`/],
    ['a.md --mkdocs list.yml', 1, /list.yml: .*must be a map/],
    ['folder --out-dir out', 1, /no Markdown files/]
  ])('pymd %s', (line, status, message) => {
    const result = pymd(line, files)
    expect(result).toMatchObject({status, stdout: '', stderr: expect.stringMatching(oneLine)})
    expect(result.stderr).toMatch(message)
    expect([result.read('out.html'), result.read('a.md')]).toEqual(['old', 'abc'])
  })

  test('a file on standard input is not overwritten', () => {
    const {root, path, read} = folderWith(files)
    const input = openSync(path('a.md'), 'r')
    const {status} = run(root, '-f a.md', {stdio: [input, 'pipe', 'pipe']})
    closeSync(input)
    expect([status, read('a.md')]).toEqual([1, 'abc'])
  })

  test('a closed pipe is quiet', async () => {
    const child = spawn(process.execPath, [cli])
    let stderr = ''
    child.stderr.on('data', (chunk) => {
      stderr += chunk
    })
    child.stdout.destroy()
    child.stdin.end('a '.repeat(100_000))
    const [status] = await once(child, 'close')
    expect([status, stderr]).toEqual([0, ''])
  })
})

describe('--out-dir', () => {
  const files = {'in/a.md': 'a', 'in/sub/b.markdown': 'b', 'in/c.png': '', 'in/.hidden/d.md': 'd'}
  const list = (path) => readdirSync(path, {recursive: true}).sort()

  test('converts a tree, also one with a loop', () => {
    const {root, path, read} = folderWith(files)
    symlinkSync('..', path('in/sub/up'))
    expect(run(root, 'in --out-dir out')).toMatchObject({status: 0, stdout: '', stderr: ''})
    expect(list(path('out'))).toEqual(['a.html', 'sub', 'sub/b.html'])
    expect(read('out/sub/b.html')).toBe('<p>b</p>')
  })

  test('reports bad files and goes on', () => {
    const result = pymd('in --out-dir out', {
      ...files,
      'in/0.md': latin1('é'),
      'in/a.mdown': 'rival'
    })
    expect(result.stderr).toMatch(
      /^pymd: in\/0.md: line 1 .*\npymd: in\/a.mdown: .*already the output of in\/a.md\n$/
    )
    expect([result.status, result.read('out/a.html')]).toEqual([1, '<p>a</p>'])
    expect(list(result.path('out'))).toEqual(['a.html', 'sub', 'sub/b.html'])
  })

  test('writes JSON files with --json', () => {
    expect(JSON.parse(pymd('in --out-dir out --json', files).read('out/a.json')).html).toBe(
      '<p>a</p>'
    )
  })

  test('shows progress on a terminal', () => {
    const env = {
      ...process.env,
      NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true'
    }
    const {stderr} = pymd('in --out-dir out', files, {env})
    expect(stderr).toMatch(
      /\[1\/2\] a.md\r.*\[2\/2\] sub\/b.markdown\r.*converted 2 of 2 files into out\n$/
    )
  })
})
