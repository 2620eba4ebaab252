import {expect, test} from 'vitest'
import {mkdocs, mkdocsLoader} from '../src/index.js'
import {loadProject} from './support.js'

const files = {'mkdocs.yml': 'site_name: T', 'docs/index.md': ''}

async function findPlugin(options) {
  const {config} = await loadProject(files, [mkdocs()], mkdocsLoader(), options)
  return config.vite.plugins.find(({name}) => name === 'pymd-lean-sync-server')
}

test("a build's passing Vite server bundles nothing for a browser, and leaves Astro's runtime to Node", async () => {
  const {handler} = (await findPlugin()).configEnvironment
  const client = {optimizeDeps: {include: ['toolbar']}}
  handler('client', client, {command: 'serve'})
  expect(client.optimizeDeps.include).toEqual([])
  expect(handler('astro', {}, {command: 'serve'}).resolve.external).toContain('@astrojs/runtime')
})

test("the pages' bundles and the dev server stay as they are", async () => {
  const {handler} = (await findPlugin()).configEnvironment
  expect(handler('astro', {}, {command: 'build'})).toBeUndefined()
  expect(handler('prerender', {}, {command: 'serve'})).toBeUndefined()
  expect(await findPlugin({watcher: {add() {}, on() {}}})).toBeUndefined()
})
