import assert from 'node:assert/strict'
import {findFaults} from '../browser/features/access.mjs'
import {fitsWindow, phone} from '../browser/features/support.mjs'

const wide = {viewport: {width: 1280, height: 800}}
const shown = (page, selector) => page.locator(selector).filter({visible: true}).allInnerTexts()

/** Material's `navigation.*` features and the language picker, as a reader meets them. */
export async function checkNavigation(site) {
  const check = (path, title, act, options = wide) =>
    site.check(`/loom/${path}`, title, act, options)

  await check('', 'hides the sidebar, and leads on by its tabs', async (page) => {
    assert.deepEqual(await shown(page, '.sidebar-pane a'), [])
    assert.deepEqual(await shown(page, '.pymd-tabs a'), ['Home', 'Guide', 'Reference'])
    assert.deepEqual(await findFaults(page), [])
    await page.getByRole('link', {name: 'Reference'}).click()
    await page.waitForURL('**/loom/reference/yarns/')
    assert.deepEqual(await shown(page, '.pymd-tabs [aria-current]'), ['Reference'])
    await page.locator('.pymd-sidebar').getByRole('link', {name: 'News'}).click()
    await page.getByText('There are 3 new').waitFor()
  })

  await check('guide/care/oiling/', 'has its tab’s pages, a section and a path', async (page) => {
    const links = await shown(page, '.pymd-sidebar a')
    assert.deepEqual(links, ['Weaving', 'Setting up', 'Care', 'Oiling'])
    assert.equal(await page.locator('.pymd-sidebar summary').count(), 0)
    assert.deepEqual(await shown(page, '.pymd-path a'), ['Home', 'Guide', 'Care'])
    assert.deepEqual(await findFaults(page), [])
    await page.locator('.pymd-sidebar').getByRole('link', {name: 'Care'}).click()
    await page.getByRole('heading', {name: 'Looking after it'}).waitFor()
    assert.deepEqual(await shown(page, '.pymd-path a'), ['Home', 'Guide'])
  })

  await check('guide/care/oiling/', 'stays on the page in another language', async (page) => {
    await page.locator('header starlight-lang-select select').selectOption('Français')
    await page.waitForURL('**/loom/fr/guide/care/oiling/')
    assert.equal(await page.locator('html').getAttribute('lang'), 'fr')
    assert.deepEqual(await shown(page, 'h1'), ['Huiler'])
    assert.deepEqual(await shown(page, '.pymd-path a'), ['Accueil', 'Guide', 'Entretien'])
    assert.deepEqual(await shown(page, '.pymd-tabs a'), ['Accueil', 'Guide', 'Reference'])
  })

  const hasMenu = async (page) => {
    assert.ok(await fitsWindow(page))
    await page.getByRole('button', {name: 'Menu'}).click()
    assert.deepEqual(await shown(page, '.pymd-menu-tabs a'), ['Accueil', 'Guide', 'Reference'])
    assert.deepEqual(await findFaults(page), [])
    await page.locator('.sidebar-pane starlight-lang-select select').selectOption('English')
    await page.waitForURL('**/loom/')
  }
  await check('fr/', 'keeps its menu on a dark phone', hasMenu, {...phone, colorScheme: 'dark'})
}
