// Checks the stylesheet in Chromium, light and dark, with and without the sanitizer, and without
// script: `node packages/pymdownx/test/browser.mjs [folder for screenshots]`, after a build.

import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {launchChromium} from '../../../scripts/browser/chromium.mjs'
import {Markdown} from '../../markdown/dist/index.js'

const [screenshots] = process.argv.slice(2)
const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
const css = read('../../markdown/style.css')
const manyTabs = Array.from({length: 60}, (_, index) => `=== "${index}"\n    Tab ${index}.\n`)
const text = `${read('browser.md')}\n## Many tabs\n\n${manyTabs.join('\n')}`

const plain =
  'caret critic details inlinehilite keys mark progressbar superfences tilde blocks.caption'
const extensions = (alternate) => [
  ...['admonition', 'attr_list', 'md_in_html'],
  ...plain.split(' ').map((name) => `pymdownx.${name}`),
  ['pymdownx.tabbed', {alternate_style: alternate}],
  ['pymdownx.tasklist', {custom_checkbox: alternate}],
  ['pymdownx.highlight', {linenums_style: alternate ? 'table' : 'pymdownx-inline'}],
  [
    'pymdownx.emoji',
    {
      emoji_index: 'material.extensions.emoji.twemoji',
      emoji_generator: 'material.extensions.emoji.to_svg'
    }
  ]
]

const browser = await launchChromium()
try {
  for (const colorScheme of ['light', 'dark']) {
    const viewport = {width: 800, height: 600}
    const page = await browser.newPage({colorScheme, viewport, javaScriptEnabled: false})
    page.setDefaultTimeout(10_000)
    for (const alternate of [false, true]) {
      for (const sanitizer of [[], ['bleach(whitelist=pymd)']]) {
        const name = [colorScheme, alternate ? 'alternate' : 'classic', ...sanitizer].join(' ')
        const markdown = new Markdown({extensions: [...extensions(alternate), ...sanitizer]})
        await page.setContent(
          `<!doctype html><style>html {color-scheme: light dark; font: 16px/1.5 sans-serif} ${css}</style>
          ${markdown.convert(text)}`
        )
        const path = screenshots && join(screenshots, `${name.replace(/\W+/g, '-')}.png`)
        if (path) await page.screenshot({path, fullPage: true})

        await checkTabs(page)
        await checkDetails(page)
        await checkText(page, colorScheme)
        // Sixty key presses are slow, and colours do not bear on them.
        if (colorScheme === 'light' && sanitizer.length === 0) await checkManyTabs(page)
        console.log(`${name}: tabs, details, keys and icons work`)
      }
    }
  }
} finally {
  await browser.close()
}

function styleOf(locator, property) {
  return locator.evaluate((node, name) => getComputedStyle(node)[name], property)
}

async function hasRing(locator) {
  const isClear = (await styleOf(locator, 'outlineColor')) === 'rgba(0, 0, 0, 0)'
  return !isClear && (await styleOf(locator, 'outlineStyle')) === 'solid'
}

/** The paragraphs of a set that can be seen. */
function shownIn(set) {
  return set.locator('p:visible').allTextContents()
}

async function checkTabs(page) {
  const set = page.locator('.tabbed-set').first()
  const label = (name) => set.locator('label').getByText(name, {exact: true})
  assert.deepEqual(await shownIn(set), ['Acorns.'])

  await page.keyboard.press('Tab')
  await page.keyboard.press('ArrowRight')
  assert.deepEqual(await shownIn(set), ['Sweet.'])
  assert.deepEqual([await hasRing(label('Oak')), await hasRing(label('Cherry'))], [false, true])
  assert.notEqual(await styleOf(label('Cherry'), 'color'), await styleOf(label('Oak'), 'color'))

  await label('Sour').click()
  assert.deepEqual(await shownIn(set), ['For pies.'])
  await label('Elm').click()
  assert.deepEqual(await shownIn(set), ['Seeds with wings.'])
}

async function checkManyTabs(page) {
  const set = page.locator('.tabbed-set').last()
  await set.locator('input').first().focus()
  for (const index of manyTabs.keys()) {
    assert.deepEqual(await shownIn(set), [`Tab ${index}.`])
    await page.keyboard.press('ArrowRight')
  }
}

async function checkDetails(page) {
  const [closed, open] = [page.getByText('Folded away.'), page.getByText('Open from the start.')]
  assert.deepEqual([await closed.isVisible(), await open.isVisible()], [false, true])
  await page.locator('summary').first().press('Enter')
  await page.locator('summary').last().click()
  assert.deepEqual([await closed.isVisible(), await open.isVisible()], [true, false])
}

async function checkText(page, colorScheme) {
  const ink = colorScheme === 'light' ? 'rgb(0, 0, 0)' : 'rgb(255, 255, 255)'
  const key = page.locator('.keys > kbd').first()
  assert.equal(await styleOf(key, 'color'), ink)
  assert.equal(await styleOf(key, 'borderBottomWidth'), '3px')

  const icon = page.locator('.twemoji > svg').first()
  const [box, drawing] = [await icon.boundingBox(), await icon.locator('path').boundingBox()]
  assert.deepEqual([box.width, box.height], [18, 18])
  assert.ok(drawing.width > 9 && drawing.width <= 18, `The icon is drawn ${drawing.width} wide`)
  assert.equal(await styleOf(icon.locator('path'), 'fill'), ink)

  const images = await page.locator('img:visible').all()
  assert.deepEqual(await Promise.all(images.map((image) => image.getAttribute('alt'))), [
    colorScheme
  ])
}
