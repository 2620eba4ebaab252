import assert from 'node:assert/strict'
import {fromRoot} from './commands.mjs'

export const failures = []

/** One served example. Each check gets a fresh page, and fails on any complaint of the browser. */
export class Site {
  constructor(name, browser, origin) {
    Object.assign(this, {name, browser, origin})
  }

  async check(path, title, act, contextOptions) {
    const label = `${this.name} ${path.split('?')[0]}: ${title}`
    // The window is low, so that a link has to scroll to land.
    const context = await this.browser.newContext({
      viewport: {width: 1000, height: 300},
      ...contextOptions
    })
    context.setDefaultTimeout(20_000)
    const page = await context.newPage()
    const complaints = watch(page)
    try {
      await page.goto(this.origin + path, {waitUntil: 'networkidle'})
      await act(page)
      assert.deepEqual(complaints, [])
      console.log(`ok    ${label}`)
    } catch (error) {
      failures.push(label)
      console.error(`FAIL  ${label}\n${error.message}\n${complaints.join('\n')}`)
    } finally {
      await context.close()
    }
  }

  screenshot(page, name) {
    const path = fromRoot(`examples/screenshots/${this.name}-${name}.png`)
    return page.screenshot({path, fullPage: true})
  }

  /** Take light and dark screenshots of a page, and check that our colours can be read. */
  async photograph(path, name) {
    for (const colorScheme of ['light', 'dark']) {
      const act = async (page) => {
        await this.screenshot(page, `${name}-${colorScheme}`)
        const contrasts = await page.evaluate(measureContrasts)
        assert.ok(
          contrasts.some(({isTinted}) => isTinted),
          'the stylesheet colours nothing'
        )
        assert.deepEqual(
          contrasts.filter(({ratio}) => ratio < 4.5),
          []
        )
      }
      const viewport = {width: 1100, height: 700}
      await this.check(path, `is readable in ${colorScheme}`, act, {colorScheme, viewport})
    }
  }
}

function watch(page) {
  const complaints = []
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text())
  })
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('dialog', (dialog) => {
    complaints.push(`A script opened a dialog: ${dialog.message()}`)
    return dialog.dismiss()
  })
  page.on('response', (response) => {
    if (response.status() >= 400) complaints.push(`${response.status()} ${response.url()}`)
  })
  return complaints
}

/** Runs in the page: the WCAG contrast of coloured text against all the layers behind it. */
function measureContrasts() {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', {willReadFrequently: true})
  const luminanceAfter = (colour) => {
    canvas.fillStyle = colour
    canvas.fillRect(0, 0, 1, 1)
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data].map((byte) =>
      byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
  }
  const paintBehind = (element) => {
    if (element.parentElement) paintBehind(element.parentElement)
    return luminanceAfter(getComputedStyle(element).backgroundColor)
  }

  document.documentElement.style.background = 'Canvas'
  return [...document.querySelectorAll('.admonition-title, .codehilite span')].map((element) => {
    const {color} = getComputedStyle(element)
    const ratio = paintBehind(element) / luminanceAfter(color)
    const isTinted = color !== getComputedStyle(document.body).color
    return {className: element.className, ratio: Math.max(ratio, 1 / ratio), isTinted}
  })
}
