import {spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {deflateSync} from 'node:zlib'
import {expect, test} from 'vitest'
import {folderWith} from '../../markdown/test/support/folder.js'

const bin = fileURLToPath(new URL('../bin/pymd-mkdocs.js', import.meta.url))
const oldPage = (content) => `<nav id="menu">Menu</nav><div class="md-content">${content}</div>`
const inventory = (names) => Buffer.concat([Buffer.from('#\n'.repeat(4)), deflateSync(names)])
const kept = {
  'old/index.html': oldPage(
    '<nav class="md-path">Home</nav><h1 id="t">Tide <em>tables</em><a class="headerlink">link</a></h1><pre><span id="__span-0"><span class="linenos">1</span>a = b\nc</span></pre>'
  ),
  'new/index.html': '<main><h1 id="t">Tide tables</h1><div>a = b</div><div>c</div></main>',
  'old/moved/index.html': '<meta http-equiv="refresh" content="0; url=../">Redirecting',
  'new/moved/index.html': 'Moved',
  'old/search.html': '<div id="mkdocs-search-results"></div>',
  'old/objects.inv': inventory('\n'),
  'old/assets/javascripts/bundle.1a2b.min.js': ''
}

function compare(files, ...args) {
  const cwd = folderWith(files).path('.')
  return spawnSync(process.execPath, [bin, 'compare', ...args], {cwd, encoding: 'utf8'})
}

test('another theme around the same content is no loss', () => {
  const {status, stdout} = compare(kept, 'old', 'new')
  expect([status, stdout]).toEqual([0, 'Compared 2 pages: nothing is lost\n'])
})

test('lists the URLs, anchors and text that are gone', () => {
  const files = {
    ...kept,
    'old/a b/index.html': oldPage('<h2 id="x">X</h2><p>High water</p><p>High wind</p>'),
    'new/a b/index.html': '<nav>wind</nav><main><h2 id="y">X</h2><p>High water</p></main>',
    'old/gone/index.html': '',
    'old/img/chart.png': ''
  }
  const {status, stdout} = compare(files, '--json', 'old', 'new')
  expect(status).toBe(1)
  expect(JSON.parse(stdout)).toEqual({
    urls: ['/gone/', '/img/chart.png'],
    anchors: [{url: '/a%20b/', anchors: ['x']}],
    links: [],
    text: [{url: '/a%20b/', passages: [{text: 'High wind', words: ['High', 'wind']}]}],
    summary: {pages: 4, urls: 2, anchors: 1, links: 0, passages: 1}
  })
  expect(compare(files, 'old', 'new').stdout).toMatch(
    /\/gone\/[\s\S]*#x[\s\S]*"High wind"[\s\S]*2 URLs, 1 anchor, 0 links and 1 passage\n$/
  )
})

test('lists the links and images that no longer reach their files, under any base', () => {
  const links = '<a href="../moved#x"></a><a href="..">up</a><a href="dead/"></a><a href="%"></a>'
  const files = {
    ...kept,
    ...Object.fromEntries(
      ['old/a b.png', 'new/a b.png', 'new/_astro/s.css'].map((one) => [one, ''])
    ),
    'old/objects.inv': inventory('tide py:module 1 api/ -\n'),
    'old/guide/index.html': oldPage(`${links}<img src="../a%20b.png">`),
    'new/guide/index.html': `<link rel="stylesheet" href="/sea/_astro/s.css">
      <main><a href="/sea/moved/"></a><a href="/">up</a><img src="a%20b.png"></main>`
  }
  expect(JSON.parse(compare(files, '--json', 'old', 'new').stdout)).toMatchObject({
    urls: ['/objects.inv'],
    links: [{url: '/guide/', targets: ['/', '/a%20b.png']}]
  })
})

test.each([
  [['old', 'nowhere'], 1, /nowhere is not a folder/],
  [['old/assets', 'new'], 1, /has no HTML file/],
  [['old'], 2, /expected OLD and NEW/]
])('refuses %j', (args, code, error) => {
  const {status, stderr} = compare(kept, ...args)
  expect([status, stderr]).toEqual([code, expect.stringMatching(error)])
})
