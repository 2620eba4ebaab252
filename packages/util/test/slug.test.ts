import {expect, test} from 'vitest'
import {slugify, toSlugify} from '../src/index.js'

test('a long run of combining marks changes no slug', () => {
  const text = `Cafe${'\u0301\u0316'.repeat(100)} ﬁn`
  expect(slugify(text)).toBe('cafe-fin')
  expect(toSlugify({case: 'lower'})(text, '-')).toBe('café-ﬁn')
  expect(toSlugify({normalize: 'NFKD'})(text, '-')).toBe('Cafe-fin')
})
