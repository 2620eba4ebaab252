import assert from 'node:assert/strict'
import {relative} from 'node:path'
import {launchChromium} from '../browser/chromium.mjs'
import {fromRoot} from '../browser/commands.mjs'
import {checkAnchors, checkDeepLink} from '../browser/links.mjs'
import {serveFolder} from '../browser/servers.mjs'
import {failures, Site} from '../browser/site.mjs'

/** Build a copy of `examples/wiki`, and drive it in Chromium. */
export async function checkWiki(project) {
  const log = project.run('astro', 'build')
  assert.deepEqual(log.match(/\w+\.md:\d+:\d+: .*/g), [
    'Moon.md:14:26: Page `Tides` has no section `Neap tides`',
    'Tides.md:4:5: Page `Tidal bore` does not exist'
  ])

  const browser = await launchChromium()
  const server = await serveFolder(relative(fromRoot(''), `${project.folder}/dist`))
  try {
    await drive(new Site('wiki', browser, server.origin))
  } finally {
    server.close()
    await browser.close()
  }
  assert.deepEqual(failures, [])
}

async function drive(site) {
  const tides = '/wiki/tides/'
  await checkAnchors(site, tides, {sidebar: 3, permalinks: 3, footnotes: 2, backlinks: 2})
  await checkDeepLink(site, tides, 'spring tides', '/wiki/moon/#spring-and-neap')

  await site.check(tides, 'each wiki link leads to a page that links back', async (page) => {
    const titles = []
    for (const link of await page.locator('a.wikilink:not([href*="#"])').all()) {
      await link.click()
      await page.waitForURL((url) => url.pathname !== tides)
      titles.push(await page.title())
      await page.getByLabel('Backlinks').getByRole('link', {name: 'Tides'}).click()
      await page.waitForURL((url) => url.pathname === tides)
    }
    assert.deepEqual(titles, ['The Moon', 'Tidal bore', 'Further reading', 'Sandbox'])
    assert.deepEqual(await page.locator('.wikilink-missing').allTextContents(), ['Tidal bore'])
  })

  await site.check(tides, 'has typeset mathematics and coloured code', async (page) => {
    assert.equal(await page.locator('.katex-display math mfrac').count(), 1)
    const colours = await page
      .locator('pre span')
      .evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color))
    assert.ok(new Set(colours).size > 2)
    await site.screenshot(page, 'tides')
  })

  await site.check('/wiki/further-reading/', 'follows its header', async (page) => {
    const href = await page.locator('a.elsewhere').first().getAttribute('href')
    assert.equal(href, 'https://example.com/encyclopedia/moon.html')
    await page.goto(`${site.origin}/wiki/moon/`)
    assert.match(await page.locator('article').textContent(), /^Note: this page/)
    assert.deepEqual(await page.locator('nav a').allTextContents(), ['Tides'])
    await page.getByRole('link', {name: 'All pages'}).click()
    assert.equal(await page.getByLabel('Wanted').getByRole('link').textContent(), 'Tidal bore')
  })

  await site.check('/wiki/sandbox/', 'runs no script', async (page) => {
    const article = page.locator('article')
    assert.equal(await article.locator('script, [onclick], [style], [href^=java]').count(), 0)
    for (const text of ['Enter', 'link']) await article.getByText(text, {exact: true}).click()
  })
}
