import {expect, test} from 'vitest'
import {normalizeHtml} from './html.js'
import {readFixtures} from './read-fixtures.js'

export {readFixtures}

/** One test for each fixture: `render(input, options)` must give its HTML. */
export function testFixtures(testUrl, render) {
  for (const {name, input, html, options} of readFixtures(testUrl)) {
    test(name, () => {
      expect(normalizeHtml(render(input, options))).toBe(normalizeHtml(html))
    })
  }
}
