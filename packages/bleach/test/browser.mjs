// Checks sanitized output in Chromium: `node packages/bleach/test/browser.mjs`, after a build.

import assert from 'node:assert/strict'
import {existsSync} from 'node:fs'
import {createServer} from 'node:http'
import {delimiter, join} from 'node:path'
import fc from 'fast-check'
import {chromium} from 'playwright-core'
import {clean, rehypeBleach, rehypeSafeMode} from '../dist/index.js'
import {allowableAttributes, html, nodes, options, runs, tags} from './generators.mjs'
import {render, renderNodes} from './support.mjs'
import {violations} from './violations.mjs'

const batchSize = 25

/** Each of these runs script if it is not sanitized. */
const attacks = [
  '<script>hit()</script>',
  '<img src=x onerror=hit()>',
  '<svg onload=hit()></svg>',
  '<a href="java&#9;script:hit()">a</a>',
  '<svg><a xlink:href="javascript:hit()"><text>a</text></a></svg>',
  '<iframe srcdoc="<script>parent.hit()</script>"></iframe>',
  '<noscript><p title="</noscript><img src=x onerror=hit()>"></p></noscript>',
  '<math><style><img src=x onerror=hit()></style></math>'
]

const generous = {
  tags: tags.filter((tag) => tag !== 'script'),
  attributes: allowableAttributes,
  styles: ['color'],
  protocols: ['http', 'https'],
  stripComments: false
}

const samples = [
  ...attacks.map((input) => ({whitelist: generous, output: clean(input, generous)})),
  ...fc.sample(fc.tuple(html, options), runs(100)).flatMap(([input, whitelist]) => [
    {whitelist, output: clean(input, whitelist)},
    {whitelist, output: render(input, [rehypeBleach, whitelist])}
  ]),
  ...fc
    .sample(fc.tuple(nodes, options), runs(50))
    .flatMap(([children, whitelist]) => [
      {whitelist, output: renderNodes(children, [rehypeBleach, whitelist])},
      {output: renderNodes(children, rehypeSafeMode)}
    ])
]

const pages = new Map()
const server = createServer((request, response) => {
  const page = pages.get(request.url)
  // With 204, a link or a refresh leaves the page where it is.
  response.writeHead(page ? 200 : 204, {'content-type': 'text/html; charset=utf-8'}).end(page)
})
server.on('connect', (_, socket) => socket.destroy())
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
const origin = `http://127.0.0.1:${server.address().port}`

let browser
try {
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      // Every request, whatever its host, comes to the server above and goes no further.
      `--proxy-server=${origin}`,
      '--proxy-bypass-list=<-loopback>',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'
    ]
  })
  const page = await browser.newPage()

  const controls = await inspect(page, attacks)
  for (const [index, {hits, found}] of controls.entries()) {
    assert.ok(hits > 0, `The check missed the script in ${attacks[index]}`)
    assert.notDeepEqual(violations(found, generous), [], `The check passed ${attacks[index]}`)
  }
  console.log(`Control: script ran and was reported in all ${attacks.length} unsanitized inputs`)

  for (let start = 0; start < samples.length; start += batchSize) {
    const batch = samples.slice(start, start + batchSize)
    const outputs = batch.map((sample) => sample.output)
    for (const [index, {hits, found}] of (await inspect(page, outputs)).entries()) {
      const {whitelist, output} = batch[index]
      assert.equal(hits, 0, `Script ran in ${output}`)
      const problems = whitelist ? violations(found, whitelist) : []
      assert.deepEqual(problems, [], `${problems} in ${output}`)
    }
  }
  console.log(`Chromium ${browser.version()}: ${samples.length} sanitized outputs, no violation`)
} finally {
  await browser?.close()
  server.close()
}

/** Load each piece of HTML in a frame of its own, click its links, and read its DOM. */
async function inspect(page, outputs) {
  const frames = outputs.map((output, index) => {
    const head = '<!doctype html><script>var hits = 0; function hit() { hits++ }</script>'
    pages.set(`${origin}/sample/${index}`, `${head}<body><div>${output}</div>`)
    return `<iframe src="/sample/${index}"></iframe>`
  })
  pages.set(`${origin}/`, `<!doctype html>${frames.join('')}`)
  await page.goto(origin)

  return page.evaluate(async () => {
    const windows = Array.from(document.querySelectorAll('iframe'), (frame) => frame.contentWindow)
    const results = windows.map((view) => ({found: read(view.document.querySelector('div'))}))
    for (const view of windows) {
      for (const link of view.document.querySelectorAll('a, area')) {
        const url = link.getAttribute('href') ?? link.getAttribute('xlink:href') ?? ''
        // Other schemes would open another program, or cancel the click before them.
        if (!URL.canParse(url) || new URL(url).protocol !== 'javascript:') continue
        link.dispatchEvent(new view.MouseEvent('click', {bubbles: true}))
      }
    }
    await new Promise((resolve) => setTimeout(resolve, 200))
    return results.map((result, index) => ({...result, hits: windows[index].hits}))

    function read(parent) {
      const container = parent.content?.nodeType ? parent.content : parent
      return [...container.childNodes].flatMap((node) => {
        if (node.nodeType === Node.TEXT_NODE) return []
        if (node.nodeType !== Node.ELEMENT_NODE) return {tag: '#comment', attributes: []}
        const attributes = Array.from(node.attributes, ({name, value}) => [name, value])
        return [{tag: node.localName, attributes, styles: [...(node.style ?? [])]}, ...read(node)]
      })
    }
  })
}

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome']
  const folders = (process.env.PATH ?? '').split(delimiter)
  const path =
    process.env.CHROMIUM_PATH ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  if (!path) throw new Error('Chromium is not on the PATH: install it, or set CHROMIUM_PATH')
  return path
}
