import assert from 'node:assert/strict'

/** For each kind of link: its selector, and whether a target is the right one for a link. */
const kinds = {
  sidebar: ['aside a', namesItsHeading],
  toc: ['.toc a', namesItsHeading],
  headings: ['footer a', namesItsHeading],
  permalinks: ['a.headerlink', (link, target) => link.parentElement === target],
  footnotes: [
    'a.footnote-ref',
    (link, target) => target.matches(`.footnote > ol > li:nth-child(${link.textContent})`)
  ],
  backlinks: [
    'a.footnote-backref',
    (link, target) => target.querySelector('.footnote-ref')?.hash === `#${link.closest('li').id}`
  ]
}

function namesItsHeading(link, target) {
  return /^H\d$/.test(target.tagName) && target.textContent === `${link.textContent}¶`
}

/** Click each link within a page. `counts` says how many of each kind there must be. */
export function checkAnchors(site, path, counts) {
  return site.check(path, `${Object.keys(counts).join(', ')} land`, async (page) => {
    for (const [kind, count] of Object.entries(counts)) {
      const [selector, isRight] = kinds[kind]
      const links = await page.locator(selector).all()
      assert.equal(links.length, count, `${links.length} ${kind} links, not ${count}`)

      for (const link of links) {
        const href = await link.getAttribute('href')
        await link.click()
        await page.waitForURL((url) => url.hash === new URL(href, url).hash)
        const target = await landing(page)
        const pair = [await link.elementHandle(), target]
        const check = await page.evaluateHandle(`(${isRight})`)
        const right = await check.evaluate((test, elements) => test(...elements), pair)
        assert.ok(right, `${kind} link ${href} lands on the wrong element`)
      }
    }
    const ids = await page.locator('[id]').evaluateAll((nodes) => nodes.map(({id}) => id))
    assert.deepEqual(ids, [...new Set(ids)], 'ids repeat')
  })
}

/** The element that the URL points at, which must be in view. */
async function landing(page) {
  const target = await page.$(':target')
  assert.ok(target, `${page.url()} has no target`)
  const {y, height} = await target.boundingBox()
  assert.ok(y + height >= 0 && y < page.viewportSize().height, `${page.url()} is out of view`)
  return target
}

/** Follow each wikilink to a page with that title. */
export function checkWikilinks(site, path, titles) {
  return site.check(path, 'wikilinks resolve', async (page) => {
    assert.deepEqual(await page.locator('a.wikilink').allTextContents(), titles)
    for (const title of titles) {
      await page.locator('a.wikilink', {hasText: title}).click()
      await page.locator('h1', {hasText: title}).waitFor()
      await page.waitForLoadState('networkidle')
      await page.goBack()
    }
  })
}

/** Follow a link to a place on another page. */
export function checkDeepLink(site, path, text, destination) {
  return site.check(path, `"${text}" lands on ${destination}`, async (page) => {
    await page.getByRole('link', {name: text}).click()
    await page.waitForURL(site.origin + destination)
    await landing(page)
  })
}
