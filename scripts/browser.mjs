// Builds both examples against the built packages, and drives them in Chromium on loopback.
import {existsSync} from 'node:fs'
import {checkAstro} from './browser/astro.mjs'
import {launchChromium} from './browser/chromium.mjs'
import {fromRoot, pnpm, run} from './browser/commands.mjs'
import {checkNext} from './browser/next.mjs'
import {serveFolder, serveNext} from './browser/servers.mjs'
import {failures, Site} from './browser/site.mjs'

if (!existsSync(fromRoot('packages/astro/dist/index.js'))) {
  console.error('The packages are not built. Run `pnpm build` first.')
  process.exit(1)
}

const browser = await launchChromium()
try {
  await pnpm('examples', 'install', '--frozen-lockfile')

  await pnpm('examples/astro', 'run', 'build')
  // @pymd/astro declares the parts of Astro's types that it uses. This compares them.
  await run('examples/astro', process.execPath, fromRoot('node_modules/typescript/bin/tsc'))
  await drive('astro', await serveFolder('examples/astro/dist'), checkAstro)

  // Only React's development build warns about attributes and nesting.
  await pnpm('examples/next', 'run', 'build', '--debug-prerender')
  await drive('next-debug', await serveNext('examples/next'), checkNext)
  await pnpm('examples/next', 'run', 'build')
  await drive('next', await serveNext('examples/next'), checkNext)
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
