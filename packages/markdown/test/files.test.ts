import {execFileSync} from 'node:child_process'
import {chmodSync, createReadStream, lstatSync, readdirSync, statSync, symlinkSync} from 'node:fs'
import {PassThrough, Readable} from 'node:stream'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {LimitError, Markdown, markdownFromFile} from '../dist/index.js'
import {folderWith} from './support/folder.js'

test('converts paths synchronously', () => {
  const {path, read} = folderWith({'a.md': 'Title: T\n\né'})
  const md = new Markdown({extensions: ['meta']})
  expect(md.convertFile(path('a.md'), path('a.html'))).toBe(md)
  expect([read('a.html'), md.meta]).toEqual(['<p>é</p>', {title: ['T']}])

  markdownFromFile({
    input: pathToFileURL(path('a.md')),
    output: path('b.html'),
    extensions: ['meta']
  })
  expect(read('b.html')).toBe('<p>é</p>')
})

test('converts standard input to standard output synchronously', () => {
  const entry = new URL('../dist/index.js', import.meta.url)
  const code = `import {markdownFromFile} from '${entry}'; markdownFromFile(); console.log('!')`
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', code], {
    input: '*a*'
  })
  expect(String(output)).toBe('<p><em>a</em></p>!\n')
})

test.each([
  ['bytes that split a character', () => Readable.from([Buffer.from([0xc3]), Buffer.from([0xa9])])],
  ['text', () => Readable.from(['é'])],
  ['a web stream', () => new Blob(['é']).stream()]
])('converts a stream of %s, and leaves the output open', async (_, input) => {
  const output = new PassThrough()
  await markdownFromFile({input: input(), output})
  expect([String(output.read()), output.writableEnded]).toEqual(['<p>é</p>', false])
})

test.each([
  ['latin-1', 'e920262378323041433b', '<p>\xe9 &#8364;</p>'],
  ['ascii', Buffer.from('&#x1F600;').toString('hex'), '<p>&#128512;</p>'],
  ['shift_jis', '82a0', '<p>\x82\xa0</p>'],
  ['utf_8_sig', '61', '\xef\xbb\xbf<p>a</p>'],
  ['utf-16', 'fffe6100', '\xff\xfe<\0p\0>\0a\0<\0/\0p\0>\0'],
  ['utf-8', 'efbfbd', '<p>\xef\xbf\xbd</p>']
])('writes %s', (encoding, hex, bytes) => {
  const {path, read} = folderWith({'a.md': Buffer.from(hex, 'hex')})
  markdownFromFile({input: path('a.md'), output: path('a.html'), encoding})
  expect(read('a.html', 'latin1')).toBe(bytes)
})

test.each([
  [undefined, '610a0aff', /a\.md: line 3 is not valid utf-8.*`-e cp1252`/],
  [undefined, '610062006300', /looks like UTF-16/],
  [undefined, 'fffe610062', /not valid utf-16le/],
  [undefined, 'fffe00d86100', /not valid utf-16le/],
  ['ascii', 'e9', /not valid ascii/],
  ['hex', '61', /unknown encoding "hex"/]
])('with encoding %s, refuses the bytes %s', (encoding, hex, message) => {
  const {path, read} = folderWith({'a.md': Buffer.from(hex, 'hex'), 'a.html': 'old'})
  expect(() => markdownFromFile({input: path('a.md'), output: path('a.html'), encoding})).toThrow(
    message
  )
  expect(read('a.html')).toBe('old')
})

test('replaces the target of a link, keeps its mode, and leaves nothing else behind', () => {
  const {root, path, read} = folderWith({'a.md': 'a', 'real.html': 'old'})
  chmodSync(path('real.html'), 0o640)
  symlinkSync('real.html', path('link.html'))
  const before = statSync(path('real.html'))
  markdownFromFile({input: path('a.md'), output: path('link.html')})

  expect([read('real.html'), lstatSync(path('link.html')).isSymbolicLink()]).toEqual([
    '<p>a</p>',
    true
  ])
  expect(statSync(path('real.html')).mode).toBe(before.mode)
  expect(statSync(path('real.html')).ino).not.toBe(before.ino)
  expect(readdirSync(root).sort()).toEqual(['a.md', 'link.html', 'real.html'])
})

test('never overwrites the input', () => {
  const {path, read} = folderWith({'a.md': 'a'})
  symlinkSync('a.md', path('link'))
  const stream = createReadStream(path('a.md')).on('error', () => {})
  for (const input of [path('a.md'), stream]) {
    expect(() => markdownFromFile({input, output: path('link')})).toThrow(
      'would overwrite an input'
    )
  }
  stream.destroy()
  expect(read('a.md')).toBe('a')
})

test('stops reading an endless stream at the limit', async () => {
  async function* endless() {
    for (;;) yield 'aaaa'
  }
  await expect(markdownFromFile({input: endless(), maxLength: 100})).rejects.toThrow(LimitError)
})

test('checks its options', () => {
  expect(() => markdownFromFile({input: 3})).toThrow(
    'option `input` accepts a path or a readable stream'
  )
  expect(() => markdownFromFile('a.md')).toThrow('expected options')
})
