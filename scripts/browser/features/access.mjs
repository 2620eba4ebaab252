import assert from 'node:assert/strict'
import axe from 'axe-core'
import {phone} from './support.mjs'

/** The serious and critical faults that axe finds in a page. */
export async function findFaults(page) {
  await page.evaluate(axe.source)
  const {violations} = await page.evaluate(() =>
    // That button is Starlight's own, and its label lacks the shortcut that it shows.
    axe.run({exclude: 'button[data-open-modal]'}, {preload: false, resultTypes: ['violations']})
  )
  return violations
    .filter(({impact}) => impact === 'serious' || impact === 'critical')
    .flatMap(({id, nodes}) => nodes.map(({html}) => `${id}: ${html.slice(0, 150)}`))
}

export async function checkAccess(check) {
  const findsNone = async (page) => {
    // The site's own pink is not ours to mend.
    await page.locator('.fired').evaluate((node) => node.classList.remove('fired'))
    const faults = await findFaults(page)
    await page.locator('#centred').click()
    faults.push(...(await findFaults(page)))
    for (const path of ['code', 'tabs', 'math']) {
      await page.goto(new URL(`/kiln/${path}/`, page.url()).href, {waitUntil: 'networkidle'})
      if (path === 'math') await page.locator('mjx-math a[tabindex]').waitFor()
      if (path === 'code') await page.locator('#noted button.pymd-annotation').first().click()
      faults.push(...(await findFaults(page)))
    }
    assert.deepEqual(faults, [])
  }
  await check('', 'has no serious fault for axe: light', findsNone)
  await check('', 'has none in the dark, on a phone', findsNone, {colorScheme: 'dark', ...phone})
}
