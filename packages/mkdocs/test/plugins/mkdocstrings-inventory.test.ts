import {once} from 'node:events'
import {createServer} from 'node:http'
import {inflateSync} from 'node:zlib'
import {downloadInventories} from '@pymd/mkdocstrings'
import {expect, onTestFinished, test} from 'vitest'
import {loadSite} from '../../dist/index.js'
import {siteFolder, urlsIn} from '../support/site.js'
import {apiSite, reasonsOf} from './mkdocstrings-site.js'

async function inventoryOf(docs, more?) {
  const outputs = await (await apiSite(docs, more)).outputs()
  const file = outputs.find(({outputPath}) => outputPath === 'objects.inv')
  return file && Buffer.from(file.bytes)
}

test('`objects.inv` lists each entry, and its other paths', async () => {
  const bytes = await inventoryOf({'a b.md': '::: pantry.Jar\n::: pantry.VERSION'})
  const start = bytes.indexOf('zlib.\n') + 6
  expect(bytes.toString('utf8', 0, start)).toMatch(/^# Sphinx inventory version 2\n# Project: S\n/)
  expect(String(inflateSync(bytes.subarray(start))).split('\n')).toEqual([
    'pantry.Jar py:class 1 a%20b/#$ -',
    'pantry.Jar.grams py:attr 1 a%20b/#$ -',
    'pantry.VERSION py:data 1 a%20b/#$ -',
    'pantry._impl.jars.Jar py:class 2 a%20b/#pantry.Jar -',
    'pantry._impl.jars.Jar.grams py:attr 2 a%20b/#pantry.Jar.grams -',
    ''
  ])
})

test('there is none if it is turned off, or all entries skip it', async () => {
  expect(
    await inventoryOf({'a.md': '::: pantry.Jar'}, {plugin: {enable_inventory: false}})
  ).toBeUndefined()
  expect(
    await inventoryOf({'a.md': '::: pantry.Jar\n    options: {skip_local_inventory: true}'})
  ).toBeUndefined()
})

test('only the command downloads inventories, and builds link into its copies', async () => {
  const bytes = await inventoryOf({'jar.md': '::: pantry.Jar'})
  const requests = []
  let answer = bytes
  const server = createServer(({url, headers}, response) => {
    requests.push([url, headers.authorization])
    response.writeHead(url === '/v1/objects.inv' ? 200 : 404).end(answer)
  }).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  const host = `127.0.0.1:${server.address().port}`

  const inventories = [`http://\${TOKEN}@${host}/v1/objects.inv`, {url: `http://${host}/gone.inv`}]
  const plugins = JSON.stringify([{mkdocstrings: {handlers: {python: {inventories}}}}])
  const {root} = siteFolder(`plugins: ${plugins}`, {'a.md': '[jar][pantry.Jar]'})
  const download = () =>
    downloadInventories((plugin) => loadSite(root, {plugins: [plugin], env: {TOKEN: 'abc'}}))
  const links = async () => urlsIn((await (await loadSite(root)).render('a.md')).html)

  expect((await loadSite(root)).messages).toMatchObject([
    {note: expect.stringContaining('api-inventories')}
  ])
  expect([await links(), requests]).toEqual([[], []])

  expect(await download()).toEqual([
    {
      isFailure: false,
      text: expect.stringMatching(/^Wrote \.pymd\/inventories\/127.*-v1-objects\.inv: 4 names$/)
    },
    {isFailure: true, text: `http://${host}/gone.inv: the server answered 404`}
  ])
  expect(requests).toContainEqual(['/v1/objects.inv', 'Bearer abc'])
  expect(await links()).toEqual([`http://${host}/v1/jar/#pantry.Jar`])

  answer = Buffer.from('<html>')
  expect((await download())[0].text).toContain('not a Sphinx inventory')
  expect(await links()).toHaveLength(1)
})

test('a local inventory can have a base and domains, and a damaged one is a warning', async () => {
  const bytes = await inventoryOf({'jar.md': '::: pantry.Jar'})
  const inventories = [
    {url: 'other.inv', base_url: 'https://example.com/std', domains: ['std']},
    {url: 'other.inv', base_url: 'https://example.com/py'},
    'short.inv'
  ]
  const files = {'other.inv': bytes, 'short.inv': bytes.subarray(0, -9)}
  const site = await apiSite(
    {'a.md': '::: pantry.Shelf.take'},
    {files, plugin: {handlers: {python: {inventories}}}}
  )
  expect(urlsIn((await site.render('a.md')).html)).toEqual([
    'https://example.com/py/jar/#pantry.Jar'
  ])
  expect(reasonsOf(site)).toEqual([expect.stringContaining('`short.inv` is not used')])
})
