import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {markdown, readMkdocsConfig} from '../../packages/markdown/dist/index.js'
import {normalizeHtml} from '../../test/support/html.js'
import {fromRoot} from './commands.mjs'
import {checkAnchors, checkDeepLink, checkWikilinks} from './links.mjs'

export async function checkAstro(site) {
  await checkAnchors(site, '/', {
    sidebar: 5,
    headings: 5,
    permalinks: 5,
    footnotes: 3,
    backlinks: 3
  })
  await checkAnchors(site, '/retention-rules/', {sidebar: 6, toc: 6, headings: 6, permalinks: 6})
  await checkAnchors(site, '/calculator/', {sidebar: 2, headings: 2, footnotes: 1, backlinks: 1})
  await checkAnchors(site, '/blog/fewer-is-safer/', {sidebar: 1, footnotes: 1, backlinks: 1})
  await checkWikilinks(site, '/', ['Retention rules', 'Command line'])
  await checkWikilinks(site, '/calculator/', ['Retention rules'])
  await checkDeepLink(site, '/', 'every flag', '/command-line/#flags')
  await checkDeepLink(site, '/retention-rules/', 'the start', '/#kept')

  await site.check('/', 'is what the library renders, but for links to pages', async (page) => {
    const {options} = readMkdocsConfig(fromRoot('examples/astro/mkdocs.yml'))
    const source = readFileSync(fromRoot('examples/astro/docs/index.md'), 'utf8')
    const comparable = (html) => normalizeHtml(html.replace(/ href="[^#"][^"]*"/g, ''))
    const html = await page.locator('main').innerHTML()
    assert.equal(comparable(html), comparable(markdown(source, options)))
  })

  await site.check('/retention-rules/', 'keeps its first line and its image', async (page) => {
    assert.match(await page.locator('main > p').first().textContent(), /^Note: these rules/)
    assert.equal(await page.locator('img.figure').evaluate((image) => image.naturalWidth), 480)
  })

  await site.check('/blog/', 'gets its data from Pelican headers', async (page) => {
    const titles = await page.locator('article h2').allTextContents()
    assert.deepEqual(titles, ['Dry runs', 'Backups: why fewer is safer'])
    await page.getByRole('link', {name: titles[1]}).click()
    await page.waitForURL('**/blog/fewer-is-safer/')
    assert.equal(await page.locator('time').textContent(), 'March 9, 2024')
    assert.deepEqual(await page.locator('.tag').allTextContents(), ['backups', 'disk space'])
    assert.doesNotMatch(await page.locator('main').textContent(), /Summary:/)
    await page.getByRole('link', {name: 'the dry run'}).click()
    await page.locator('h1', {hasText: 'Dry runs'}).waitFor()
  })

  await site.check('/calculator/', 'runs MDX inside an admonition', async (page) => {
    assert.equal(await page.locator('.admonition.tip output').textContent(), '35')
    assert.equal(await page.locator('h2').getAttribute('id'), 'count')
  })

  await site.photograph('/', 'home')
  await site.photograph('/retention-rules/', 'rules')
}
