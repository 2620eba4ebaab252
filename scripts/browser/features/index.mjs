// The features of @pymd/starlight, on the small sites in packages/starlight/test/sites.
import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import {cpSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {astroNode} from '../../astro-node.mjs'
import {env, fromRoot} from '../commands.mjs'
import {serveFolder} from '../servers.mjs'
import {Site} from '../site.mjs'
import {checkAccess} from './access.mjs'
import {checkCode, checkShikiCode} from './code.mjs'
import {checkContent} from './content.mjs'
import {checkBrand, checkOwnCode, checkSecondSite} from './look.mjs'
import {checkKatex, checkMathJax} from './math.mjs'

const sites = {
  kiln: {
    base: '/kiln/',
    warnings: [/polyfill\.io has served malicious code/],
    checks: [checkCode, checkMathJax, checkBrand, checkOwnCode, checkContent, checkAccess]
  },
  abacus: {base: '/', warnings: [], checks: [checkShikiCode, checkKatex, checkSecondSite]}
}

export async function checkStarlightFeatures(browser) {
  for (const [name, {base, warnings, checks}] of Object.entries(sites)) {
    // Inside the example, so that it finds the same packages.
    const folder = `examples/starlight/${name}`
    try {
      const log = build(name, fromRoot(folder))
      for (const warning of warnings) assert.match(log, warning)
      const server = await serveFolder(`${folder}/dist`, base)
      try {
        const site = new Site(name, offline(browser, server.origin), server.origin)
        const check = (path, title, act, options) =>
          site.check(base + path, title, act, {viewport: {width: 1280, height: 800}, ...options})
        for (const run of checks) await run(check)
      } finally {
        await server.close()
      }
    } finally {
      rmSync(fromRoot(folder), {recursive: true, force: true})
    }
  }
}

function build(name, folder) {
  cpSync(fromRoot(`packages/starlight/test/sites/${name}`), folder, {recursive: true})
  for (const part of ['astro.config.js', 'package.json', 'src']) {
    cpSync(join(folder, '..', part), join(folder, part), {recursive: true})
  }
  const {node, PATH} = astroNode()
  const args = ['../node_modules/astro/bin/astro.mjs', 'build']
  const options = {cwd: folder, encoding: 'utf8', env: {...env, PATH}}
  const {status, stdout, stderr} = spawnSync(node, args, options)
  assert.equal(status, 0, stdout + stderr)
  return stdout + stderr
}

/** A browser in which other hosts answer with nothing. `context.elsewhere` lists what was asked. */
function offline(browser, origin) {
  return {
    async newContext(options) {
      const permissions = ['clipboard-read', 'clipboard-write']
      const context = await browser.newContext({permissions, ...options})
      context.elsewhere = []
      await context.route(
        (url) => url.origin !== origin,
        (route) => {
          context.elsewhere.push(route.request().url())
          return route.fulfill({body: '', contentType: 'text/css'})
        }
      )
      return context
    }
  }
}
