import assert from 'node:assert/strict'
import {findFaults} from './access.mjs'
import {colourOf, styleOf} from './support.mjs'

export async function checkBrand(check) {
  await check('', 'has the logo, fonts, copyright, social links and analytics', async (page) => {
    assert.equal(await page.locator('header img').evaluate((image) => image.naturalWidth), 32)
    assert.match(await styleOf(page.locator('main p'), 'font-family'), /^Lora,/)
    assert.match(await page.locator('main').innerText(), /Copyright © The Kiln authors/)
    const social = page.locator('header').getByRole('link', {name: 'Kiln on Mastodon'})
    assert.equal(await social.getAttribute('href'), 'https://example.com/@kiln')
    assert.deepEqual(await page.evaluate('[...dataLayer[1]]'), ['config', 'G-KILN'])
    assert.deepEqual(
      page
        .context()
        .elsewhere.map((url) => url.split(/[&%]/)[0])
        .sort(),
      [
        'https://fonts.googleapis.com/css?family=Lora',
        'https://www.googletagmanager.com/gtag/js?id=G-KILN'
      ]
    )
  })

  await check('', 'has the palette of each theme', async (page) => {
    const [header, link] = [page.locator('header.header'), page.locator('.fired a')]
    assert.deepEqual(await colourOf(header, 'background-color'), [255, 193, 5])
    const [red, green, blue] = await colourOf(link, 'color')
    assert.ok(red > green && green > blue, 'links are amber')
    await page.locator('header select').selectOption('dark')
    assert.deepEqual(await colourOf(header, 'background-color'), [11, 93, 59])
    const dark = await colourOf(link, 'color')
    assert.equal(Math.max(...dark), dark[1], 'links are green')
  })
}

export async function checkOwnCode(check) {
  await check(
    '',
    "applies the site's CSS to the content alone, and runs its script",
    async (page) => {
      const fired = page.locator('.fired')
      assert.deepEqual(await colourOf(fired, 'color'), [245, 0, 86])
      assert.equal(await styleOf(fired, 'font-size'), '16px')
      assert.equal(await styleOf(fired, 'font-style'), 'normal')
      await page.locator('header select').selectOption('dark')
      assert.equal(await styleOf(fired, 'font-style'), 'italic')
      assert.equal(await styleOf(page.locator('body'), 'font-size'), '16px')
      assert.ok(await page.locator('#starlight__sidebar a').first().isVisible())
      assert.equal(
        (await page.locator('#cooling').boundingBox()).width,
        (await fired.boundingBox()).width
      )
      assert.equal(await page.locator('body').getAttribute('data-headings'), '3')
    }
  )

  await check('', "gives the site's own admonitions their box", async (page) => {
    for (const box of [page.locator('aside.glaze'), page.locator('details.glaze')]) {
      assert.equal(await styleOf(box, 'border-left'), '4px solid rgb(0, 150, 136)')
      const title = box.locator('> :first-child')
      assert.equal(await styleOf(title, 'background-color'), 'rgba(0, 150, 136, 0.1)')
      assert.match(await styleOf(title, 'mask-image', '::before'), /kiln\/img\/logo\.svg/)
    }
  })
}

export async function checkSecondSite(check) {
  await check('', 'has an icon as its logo, and runs from the right', async (page) => {
    assert.equal((await page.locator('.site-title svg').boundingBox()).height, 32)
    assert.equal(await styleOf(page.locator('main'), 'direction'), 'rtl')
    assert.deepEqual(await colourOf(page.locator('.bead'), 'color'), [51, 51, 51])
    assert.deepEqual(await findFaults(page), [])
  })

  const staysReadable = async (page) => {
    assert.ok(Math.max(...(await colourOf(page.locator('.bead'), 'background-color'))) < 60)
    assert.deepEqual(await findFaults(page), [])
  }
  await check('', 'is readable in a theme that it never had', staysReadable, {colorScheme: 'dark'})
}
