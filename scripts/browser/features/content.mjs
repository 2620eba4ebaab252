import assert from 'node:assert/strict'
import {colourOf, fitsWindow, phone, styleOf} from './support.mjs'

export async function checkContent(check) {
  await check('', 'lays out images and admonitions as Material does', async (page) => {
    const box = (selector) => page.locator(selector).boundingBox()
    const [image, line] = [await box('#centred'), await box('.fired')]
    assert.equal(Math.round(image.x + image.width / 2), Math.round(line.x + line.width / 2))
    assert.ok((await box('p:has(#door)')).height < 45)
    assert.equal(await styleOf(page.locator('#bowl'), 'float'), 'right')
    assert.equal(await styleOf(page.locator('aside.inline'), 'float'), 'inline-end')
    const [red, green, blue] = await colourOf(page.locator('aside.success'), 'border-left-color')
    assert.ok(green > red && green > blue)
    const contents = await page.locator('starlight-toc a').allInnerTexts()
    assert.deepEqual(contents, ['Overview', 'Recipe', 'Cooling'])
  })

  const floatsNothing = async (page) => {
    assert.equal(await styleOf(page.locator('#bowl'), 'float'), 'none')
    assert.equal(await styleOf(page.locator('aside.inline'), 'float'), 'none')
  }
  await check('', 'floats nothing on a phone', floatsNothing, phone)

  await check('', 'keeps excluded text out of search', async (page) => {
    const counts = await page.evaluate(async () => {
      const {search} = await import('/kiln/pagefind/pagefind.js')
      const words = ['pyrometer', 'feldspar', 'snowball']
      return Promise.all(words.map(async (word) => (await search(`"${word}"`)).results.length))
    })
    assert.deepEqual(counts, [1, 0, 0])
  })

  await check('', 'shows images in a lightbox', async (page) => {
    assert.equal(await page.locator('a #door').count(), 0)
    await page.locator('#centred').click()
    await page.getByRole('dialog').getByText('A pot').waitFor()
    await page.keyboard.press('ArrowRight')
    await page.getByRole('dialog').getByText('A bowl').waitFor()
    await page.keyboard.press('Escape')
    assert.equal(await page.getByRole('dialog').count(), 0)
    assert.equal(await page.locator(':focus #centred').count(), 1)
  })

  await checkTabs(check)
}

async function checkTabs(check) {
  const tab = (page, name) => page.getByRole('link', {name, exact: true}).first()

  await check('tabs/', 'links tabs, remembers the choice and shares it', async (page) => {
    await tab(page, 'Gas').click()
    assert.ok(await page.getByText('Watch the flame.').isVisible())
    const shared = page.url()
    assert.match(shared, /#__tabbed_1_2$/)
    await page.goto(shared.split('#')[0])
    await page.getByText('Watch the flame.').waitFor()
    await tab(page, 'Electric').click()
    await page.goto('about:blank')
    await page.goto(shared)
    await page.getByText('Open the valve.').waitFor()
  })

  await check('tabs/', 'follows a link into a tab twice', async (page) => {
    for (const _ of [1, 2]) {
      await tab(page, 'To the gas kiln').click()
      await page.getByText('Open the valve.').waitFor()
      await tab(page, 'Electric').click()
      await page.getByText('Plug it in.').waitFor()
    }
  })

  const scrolls = async (page) => {
    assert.ok(await fitsWindow(page))
    await page.locator('#__tabbed_2_1').focus()
    await page.keyboard.press('ArrowLeft')
    await page.getByText('Keep stoking.').waitFor()
    assert.ok(
      await page
        .locator('.tabbed-labels')
        .last()
        .evaluate((row) => row.scrollLeft > 0)
    )
  }
  await check('tabs/', 'scrolls the labels of tabs', scrolls, phone)
}
