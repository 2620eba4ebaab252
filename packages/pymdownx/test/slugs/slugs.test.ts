import {expect, test} from 'vitest'
import {markdown} from '../../../markdown/dist/index.js'
import {slugify} from '../../src/slugs/index.js'

test.each([
  [{}, ' Größe <b>der</b>  Tür? ', 'Größe-der--Tür'],
  [{case: 'lower'}, 'ÉTÉ Chaud', 'été-chaud'],
  [{case: 'lower-ascii'}, 'ÉTÉ Chaud', 'ÉtÉ-chaud'],
  [{case: 'fold'}, 'Maße ΟΔΟΣ ıI', 'masse-οδοσ-ıi'],
  [{normalize: 'NFD'}, 'Été', 'Ete'],
  [{percentEncode: true}, 'é a', '%C3%A9-a']
])('%j makes a slug of %j', (settings, text, slug) => {
  expect(slugify(settings)(text, '-')).toBe(slug)
})

test('an unknown setting throws', () => {
  expect(() => slugify({case: 'upper'})).toThrow('slugify: option `case` accepts')
})

test.each([
  ['pymdownx.slugs.slugify(case=lower, percent_encode=True)', '%C3%A9t%C3%A9'],
  ['pymdownx.slugs.slugify()', 'Été'],
  ['pymdownx.slugs.uslugify', 'été'],
  [{case: 'lower'}, 'été']
])('toc takes %j', (name, id) => {
  expect(markdown('# Été', {extensions: [['toc', {slugify: name}]]})).toBe(
    `<h1 id="${id}">Été</h1>`
  )
})
