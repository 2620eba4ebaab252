import assert from 'node:assert/strict'
import {fitsWindow, loadedBy, phone} from './support.mjs'

/** Wait for MathJax, and get the text of each formula. */
export async function typesetBy(page) {
  await page.waitForFunction("!document.querySelector('.arithmatex:not(:has(mjx-container))')")
  // MathJax shows an unknown command in red.
  assert.equal(await page.locator('mjx-merror, [mathcolor=red]').count(), 0)
  return page.locator('main .arithmatex math').allTextContents()
}

export async function checkMathJax(check) {
  const typesets = async (page) => {
    const texts = (await typesetBy(page)).map((text) => text.replace(/[\s\u2061]/g, ''))
    assert.deepEqual(texts.slice(2, 8), ['conex∈R', 'H:=1', 'dryclay', 'HA2O', '(1)', '(1)T=T0+rt'])
    assert.match(texts[8], /\(2\)/)
    assert.equal(await page.locator('mobile-starlight-toc a mjx-container').count(), 1)
    assert.deepEqual(
      page.context().elsewhere.filter((url) => !url.includes('google')),
      []
    )
    await page.locator('.pymd-wide').waitFor()
    assert.ok(await fitsWindow(page))
  }
  await check('math/', "typesets with the site's macros and numbers", typesets, phone)

  await check(
    'gather/',
    'reads the configuration of MathJax 2, and adds no numbers',
    async (page) => {
      const body = "MathJax.Hub.Config({TeX: {Macros: {soak: 'soak'}}})"
      await page.route('**/js/mathjax.js', (route) => route.fulfill({body}))
      await page.reload()
      assert.deepEqual(await typesetBy(page), ['soak=1b=2'])
    }
  )

  await check('code/', 'sends only what the page uses', async (page) => {
    const loaded = await loadedBy(page)
    assert.match(loaded, /_pymd\/annotations/)
    assert.doesNotMatch(loaded, /_pymd\/(?:mathjax|mermaid|tabs|lightbox)/)
  })
}

export async function checkKatex(check) {
  await check('', "typesets with KaTeX and the site's macros", async (page) => {
    await page.locator('.katex-display').waitFor()
    assert.deepEqual(await page.locator('.katex math mi').allTextContents(), [...'beadx'])
    assert.deepEqual(page.context().elsewhere, [])
    await page.getByRole('link', {name: 'little'}).click()
    await page.getByText('No formula.').waitFor()
    assert.doesNotMatch(await loadedBy(page), /_pymd\/katex/)
  })
}
