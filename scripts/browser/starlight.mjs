import assert from 'node:assert/strict'
import {typesetBy} from './features/math.mjs'
import {checkDeepLink} from './links.mjs'

const home = '/tidepool/'
const rules = '/tidepool/guide/retention-rules/'
const internals = '/tidepool/guide/internals/'
const wide = {viewport: {width: 1280, height: 800}}

export async function checkStarlight(site) {
  const check = (path, title, act, options) => site.check(path, title, act, {...wide, ...options})

  await check(home, 'has one h1, its metadata and the nav', async (page) => {
    assert.deepEqual(await page.locator('h1').allTextContents(), ['Getting started'])
    assert.equal(await page.title(), 'Home | Tidepool')
    const description = await page.locator('meta[name=description]').getAttribute('content')
    assert.match(description, /^Install Tidepool/)
    assert.equal(
      await page.getByRole('link', {name: 'Edit page'}).getAttribute('href'),
      'https://github.com/example/tidepool/edit/master/docs/index.md'
    )
    // The home page hides the navigation, and takes its room.
    assert.equal(await page.locator('.top-level').isVisible(), false)
    assert.ok((await page.locator('h1').boundingBox()).x < 100)
    await page.goto(site.origin + rules)
    assert.deepEqual(await page.locator('.top-level a').allInnerTexts(), [
      'Home',
      'The tidepool command',
      'Retention rules',
      'Under the hood',
      'Cheat sheet'
    ])
    await page.getByRole('link', {name: 'Cheat sheet'}).click()
    await page.getByText('A static file').waitFor()
  })

  const switchAndOpen = async (page) => {
    const [pip, docker] = ['pip install', 'docker run'].map((text) =>
      page.locator('.ec-line', {hasText: text})
    )
    assert.deepEqual([await pip.isVisible(), await docker.isVisible()], [true, false])
    await page.locator('label', {hasText: 'Docker'}).click()
    assert.deepEqual([await pip.isVisible(), await docker.isVisible()], [false, true])

    const answer = page.getByText('a change of clocks')
    assert.equal(await answer.isVisible(), false)
    await page.getByText('What about daylight saving?').click()
    assert.equal(await answer.isVisible(), true)
  }
  await check(home, 'switches tabs and opens details', switchAndOpen)
  await check(home, 'does so without scripts', switchAndOpen, {javaScriptEnabled: false})

  await check(home, 'has asides and Expressive Code', async (page) => {
    assert.match(await page.locator('aside.starlight-aside--caution').innerText(), /^Deleting is/)
    const block = page.locator('.expressive-code', {hasText: 'first_run.py'})
    assert.deepEqual(await block.locator('.ln').allTextContents(), ['1', '2', '3', '4'])
    assert.match(await block.locator('.ec-line.mark').innerText(), /^3\s+pool = /)
    assert.equal(await block.locator('pre').getAttribute('data-language'), 'python')
  })

  await check(home, 'searches', async (page) => {
    await page.getByRole('button', {name: 'Search'}).click()
    await page.getByRole('textbox', {name: 'Search'}).fill('periods')
    await page.locator('.pagefind-ui__result-link', {hasText: 'Retention rules'}).click()
    await page.waitForURL(site.origin + rules)
  })

  await check(`${home}guide/#the-tidepool-command`, 'keeps its anchors', async (page) => {
    assert.equal(await page.locator(':target').count(), 1)
    assert.equal(await page.evaluate('scrollY'), 0)
    assert.equal(await page.locator('h1 code').textContent(), 'tidepool')
    assert.equal(await page.locator('h2#hostport').textContent(), 'host:port')
    assert.equal(await page.locator('main a[href="#hostport"]').count(), 1)
  })

  await checkDeepLink(site, `${home}guide/`, 'how many', `${internals}#how-many-snapshots`)

  await check(`${home}rules/#flags`, 'redirects into a closed tab', async (page) => {
    await page.waitForURL(`${site.origin}${rules}#flags`)
    await page.getByText('Each rule has a flag').waitFor()
    assert.equal(await page.locator('main img').evaluate((image) => image.naturalWidth), 480)
  })

  await check(internals, 'renders mathematics and a diagram, in both themes', async (page) => {
    assert.equal((await typesetBy(page)).length, 4)
    await page.waitForFunction(
      "[...document.fonts].some((f) => /MJXTEX/.test(f.family) && f.status === 'loaded')"
    )
    const diagram = await page.waitForSelector('.mermaid svg:has-text("Hourly")')
    await page.locator('header select').selectOption('dark')
    await diagram.waitForElementState('hidden')
    await page.locator('.mermaid svg', {hasText: 'Hourly'}).waitFor()
    assert.equal(await page.locator('main img').evaluate((image) => image.naturalWidth), 480)
    assert.equal(await page.locator('h1').count(), 1)
  })

  for (const [name, options] of Object.entries({
    light: {colorScheme: 'light'},
    dark: {colorScheme: 'dark'},
    narrow: {viewport: {width: 375, height: 800}}
  })) {
    const act = async (page) => {
      await site.screenshot(page, `home-${name}`)
      assert.ok(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'))
    }
    await check(home, `fits the window: ${name}`, act, options)
  }
}
