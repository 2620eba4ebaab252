import assert from 'node:assert/strict'
import {phone, styleOf} from './support.mjs'

async function copy(block) {
  await block.page().evaluate("navigator.clipboard.writeText('')")
  await block.locator('.copy button').click()
  await block.locator('.feedback').waitFor({state: 'attached'})
  return block.page().evaluate('navigator.clipboard.readText()')
}

async function checkExactCode(check) {
  await check('code/', 'shows and copies code as it was written', async (page) => {
    const texts = ['fire:\n\tkiln --cone 6', '-cold\n+hot  \n same', '# apt install kiln']
    for (const [index, text] of texts.entries()) {
      const block = page.locator('.expressive-code').nth(index)
      assert.equal((await block.locator('.code').allTextContents()).join('\n'), text)
      assert.equal(await copy(block), text)
    }
    const [removed, added] = ['cold', 'hot'].map((text) => page.getByText(text).last())
    assert.notEqual(await styleOf(removed, 'color'), await styleOf(added, 'color'))
  })
}

/** For a site that has set up Expressive Code, and so gets Shiki's lines. */
export async function checkShikiCode(check) {
  await checkExactCode(check)
  await check('code/', "has an annotation among Shiki's tokens", async (page) => {
    assert.ok((await page.locator('#noted span[style*="--0"]').count()) > 0)
    assert.equal(await copy(page.locator('#noted')), 'x = f(1)')
    await page.getByRole('button', {name: '(1)'}).click()
    await page.getByText('A note.').waitFor()
  })
}

export async function checkCode(check) {
  await checkExactCode(check)

  await check('code/', 'marks lines under CodeHilite and SuperFences', async (page) => {
    const block = page.locator('.expressive-code', {hasText: 'cones.py'})
    assert.deepEqual(await block.locator('.mark .code').allTextContents(), ['b = 2', 'c = 3'])
    assert.deepEqual(await block.locator('.ln').allTextContents(), ['5', '6', '7', '8'])
  })

  await check('code/', 'follows data-copy and no-copy, and colours inline code', async (page) => {
    assert.equal(await copy(page.locator('#short')), 'kiln --help')
    assert.equal(await page.locator('#plain pre').count(), 1)
    assert.equal(await page.locator('#plain button').count(), 0)
    const [name, number] = ['range', '3'].map((text) =>
      page.locator('p > code span', {hasText: text})
    )
    assert.notEqual(await styleOf(name, 'color'), await styleOf(number, 'color'))
  })

  await check('code/', 'opens annotations by mouse and keyboard, and copies none', async (page) => {
    const block = page.locator('#noted')
    const [first, second, nested] = ['The first', 'The second', 'A note in a'].map((text) =>
      page.getByText(text).last()
    )
    assert.equal(await copy(block), 'x = f(1)\ny = 2  # Both  and (9)')
    assert.doesNotMatch(await block.locator('pre').innerText(), /!|\(2\)/)
    assert.equal(await first.isVisible(), false)
    await block.getByRole('button', {name: '(1)'}).click()
    await first.waitFor()
    await page.keyboard.press('Tab')
    assert.equal(await page.locator(':focus').textContent(), 'a link')
    await page.keyboard.press('Escape')
    assert.equal(await first.isVisible(), false)
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    await second.getByRole('button').click()
    assert.deepEqual([await second.isVisible(), await nested.isVisible()], [true, true])
    assert.equal(await copy(page.locator('#string')), '{"cone": "six "}')
  })

  const annotatesBlocks = async (page) => {
    const [onTitle, onNothing] = ['On the title.', 'On nothing.'].map((one) => page.getByText(one))
    assert.deepEqual([await onTitle.isVisible(), await onNothing.isVisible()], [false, true])
    const marker = page.locator('.admonition-title button')
    await marker.click()
    await page.waitForFunction("document.querySelector(':popover-open').style.top")
    const [text, button] = [await onTitle.boundingBox(), await marker.boundingBox()]
    assert.ok(text.x >= 0 && text.x + text.width <= 375 && Math.abs(text.y - button.y) < 80)
  }
  await check('code/', 'annotates any block, within the window', annotatesBlocks, phone)

  const staysList = async (page) => {
    assert.equal(await page.locator('#noted + ol > li:visible').count(), 2)
    assert.equal(await page.locator('#noted [data-number]:visible').count(), 2)
  }
  await check('code/', 'has a list without script', staysList, {javaScriptEnabled: false})
}
