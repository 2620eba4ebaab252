// Builds the examples against the built packages, and drives them in Chromium on loopback.
// Usage: node scripts/browser.mjs [EXAMPLE…]
import {existsSync} from 'node:fs'
import {astroNode} from './astro-node.mjs'
import {checkAstro} from './browser/astro.mjs'
import {launchChromium} from './browser/chromium.mjs'
import {fromRoot, pnpm, run} from './browser/commands.mjs'
import {checkStarlightFeatures} from './browser/features/index.mjs'
import {checkNext} from './browser/next.mjs'
import {serveFolder, serveNext} from './browser/servers.mjs'
import {failures, Site} from './browser/site.mjs'
import {checkStarlight} from './browser/starlight.mjs'
import {checkStarlightDev} from './browser/starlight-dev.mjs'

if (!existsSync(fromRoot('packages/astro/dist/index.js'))) {
  console.error('The packages are not built. Run `pnpm build` first.')
  process.exit(1)
}

const examples = {
  async astro() {
    await buildAstro('examples/astro')
    await drive('astro', await serveFolder('examples/astro/dist'), checkAstro)
  },
  async starlight() {
    await buildAstro('examples/starlight')
    const server = await serveFolder('examples/starlight/dist', '/tidepool/')
    await drive('starlight', server, checkStarlight)
  },
  'starlight-features': () => checkStarlightFeatures(browser),
  'starlight-dev': checkStarlightDev,
  async next() {
    // Only React's development build warns about attributes and nesting.
    await pnpm('examples/next', ['run', 'build', '--debug-prerender'])
    await drive('next-debug', await serveNext('examples/next'), checkNext)
    await pnpm('examples/next', ['run', 'build'])
    await drive('next', await serveNext('examples/next'), checkNext)
  }
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(examples)
if (!names.every((name) => Object.hasOwn(examples, name))) {
  console.error(`The examples are ${Object.keys(examples).join(', ')}.`)
  process.exit(1)
}

const browser = await launchChromium()
try {
  await pnpm('examples', ['install', '--frozen-lockfile'])
  for (const name of names) await examples[name]()
} finally {
  await browser.close()
}

if (failures.length > 0) {
  console.error(`\n${failures.length} failed:\n${failures.join('\n')}`)
  process.exitCode = 1
} else {
  console.log('\nAll checks passed. Screenshots are in examples/screenshots.')
}

async function drive(name, server, check) {
  try {
    await check(new Site(name, browser, server.origin))
  } finally {
    await server.close()
  }
}

async function buildAstro(folder) {
  await pnpm(folder, ['run', 'build'], astroNode().PATH)
  // Our packages declare the parts of Astro's types that they use. This compares them.
  await run(folder, [process.execPath, fromRoot('node_modules/typescript/bin/tsc')])
}
