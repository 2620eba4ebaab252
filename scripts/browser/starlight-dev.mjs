import assert from 'node:assert/strict'
import {cpSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {fromRoot} from './commands.mjs'
import {serveAstro} from './servers.mjs'
import {failures} from './site.mjs'

/** Edit a copy of the example while `astro dev` serves it. */
export async function checkStarlightDev() {
  // Inside the example, so that it finds the same packages.
  const folder = fromRoot('examples/starlight/edited')
  const parts = ['astro.config.js', 'docs', 'mkdocs.yml', 'package.json', 'snippets', 'src']
  rmSync(folder, {recursive: true, force: true})
  for (const part of parts) cpSync(join(folder, '..', part), join(folder, part), {recursive: true})
  const edit = (path, from, to) =>
    writeFileSync(join(folder, path), readFileSync(join(folder, path), 'utf8').replace(from, to))

  const server = await serveAstro('examples/starlight', folder)
  const shows = async (title, path, text) => {
    await waitForText(`${server.origin}/tidepool/${path}`, text)
    console.log(`ok    starlight dev: shows ${title}`)
  }
  try {
    await shows('a page', '', 'imaginary tool')
    await shows('a static file', 'img/timeline.svg', '<svg')
    edit('docs/index.md', 'imaginary tool', 'made-up tool')
    await shows('a change to a page', '', 'made-up tool')
    edit('snippets/first_run.py', 'can go', 'are obsolete')
    await shows('a change to a snippet', '', 'are obsolete')
    writeFileSync(join(folder, 'docs/new.md'), 'Just written.')
    await shows('a new page', 'new/', 'Just written.')
    edit('docs/guide/README.md', '` command', '` program')
    await shows('a new title in the sidebar', '', 'The tidepool program')
    edit('mkdocs.yml', 'site_name: Tidepool', 'site_name: Rockpool')
    await shows('a change to mkdocs.yml', '', 'Home | Rockpool')
  } catch (error) {
    failures.push('starlight dev')
    console.error(`FAIL  starlight dev\n${error.message}\n${server.output()}`)
  } finally {
    await server.close()
    rmSync(folder, {recursive: true, force: true})
  }
}

async function waitForText(url, text) {
  const signal = AbortSignal.timeout(120_000)
  while (!signal.aborted) {
    // The server is away while it restarts.
    const body = await fetch(url, {signal}).then((response) => response.text(), String)
    if (body.includes(text)) return
    await sleep(1000)
  }
  assert.fail(`${url} never had "${text}"`)
}
