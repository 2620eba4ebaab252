import assert from 'node:assert/strict'
import {checkAnchors, checkDeepLink, checkWikilinks} from './links.mjs'

const untrusted = `<script>alert(1)</script>

<img src="data:," onerror="alert(2)"> **Bold** and a List<Day>.

[Click](javascript:alert(3)) <a href="#top" onclick="alert(4)">here</a>`

export async function checkNext(site) {
  await checkAnchors(site, '/', {toc: 3, permalinks: 3, footnotes: 2, backlinks: 2})
  await checkAnchors(site, '/batch-size', {permalinks: 2, footnotes: 1, backlinks: 1})
  await checkAnchors(site, '/preview', {footnotes: 1, backlinks: 1})
  await checkWikilinks(site, '/', ['Feeding'])
  await checkWikilinks(site, '/feeding', ['Batch size'])
  await checkDeepLink(site, '/feeding', 'the table', '/#the-first-week')

  await site.check('/', 'hides its header, and keeps raw HTML', async (page) => {
    assert.doesNotMatch(await page.locator('main').textContent(), /Tags:/)
    assert.equal(await page.locator('.admonition kbd').textContent(), 'Snooze')
    assert.equal(await page.locator('details em').textContent(), 'fifth')
  })

  await site.check('/batch-size', 'mixes MDX with our syntax, and hydrates', async (page) => {
    assert.equal(await page.locator('h2').getAttribute('id'), 'amount')
    assert.match(await page.locator('.admonition.tip').textContent(), /takes 100 g/)
    await page.getByRole('button').click()
    await page.locator('output', {hasText: '200 g'}).waitFor()
  })

  await site.check('/preview', 'sanitizes a comment', async (page) => {
    const comment = await submit(page, untrusted)
    assert.equal(await comment.locator('strong').textContent(), 'Bold')
    assert.match(await comment.textContent(), /<script>alert\(1\)<\/script>.*List<Day>/s)
    const dangers = 'script, [onerror], [onclick], [href^="javascript"]'
    assert.equal(await comment.locator(dangers).count(), 0)
    for (const text of ['Click', 'here']) await comment.getByText(text, {exact: true}).click()
  })

  const onTheServer = async (page) => {
    assert.equal(await (await submit(page, '*a*')).innerHTML(), '<p><em>a</em></p>')
    await submit(page, 'a'.repeat(2001))
    assert.match(await page.locator('main [role=alert]').textContent(), /too long/)
  }
  await site.check('/preview', 'renders and refuses on the server', onTheServer, {
    javaScriptEnabled: false
  })

  await checkDeepLink(site, '/manual/', 'proofing times', '/manual/recipes/white-loaf/#proofing')
  await site.check('/manual/', 'serves a MkDocs site, with its nav and images', async (page) => {
    const nav = page.getByRole('navigation', {name: "Baker's manual"})
    await nav.getByRole('link', {name: 'White loaf'}).click()
    await page.waitForURL('**/manual/recipes/white-loaf/')
    assert.equal(await page.title(), 'White loaf')
    assert.equal(await nav.locator('[aria-current=page]').textContent(), 'White loaf')
    assert.equal(await page.locator('article img').evaluate((image) => image.naturalWidth), 240)
    await page.getByText('In the fridge').click()
    await page.getByText('Overnight.').waitFor()
  })

  await site.photograph('/', 'home')
}

async function submit(page, text) {
  // In one step, as hydration puts the first text back whenever it comes.
  await page.getByRole('textbox').evaluate((field, value) => {
    field.value = value
    field.form.querySelector('button').click()
  }, text)
  await page.waitForURL((url) => url.searchParams.get('text')?.replaceAll('\r', '') === text)
  await page.waitForLoadState('networkidle')
  return page.locator('article')
}
