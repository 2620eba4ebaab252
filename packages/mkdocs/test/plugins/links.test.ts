import {expect, test} from 'vitest'
import {emptyFiles, urlsIn} from '../support/site.js'
import {homeOf} from './text-support.js'

const files = emptyFiles('a/Bone Dry.md', 'a/pot.png', 'b/pot.png', 'b/v1.2.md')

test('autolinks finds a file by its name', async () => {
  const text = '[a](Bone Dry.md#b "c") ![](pot.png) [d](b/pot.png) [e](lost.md)'
  const {html} = await homeOf('plugins: [autolinks]', {...files, 'index.md': text})
  expect(urlsIn(html)).toEqual(['a/Bone%20Dry/#b', 'a/pot.png', 'b/pot.png', 'lost.md'])
})

test.each([
  ['[[bone-dry]]', '<a href="a/Bone%20Dry/">bone-dry</a>'],
  ['[[Bone Dry#How long?|this]]', '<a href="a/Bone%20Dry/#how-long">this</a>'],
  ['[[#Next Step]]', '<a href="#next-step">#Next Step</a>'],
  ['[[v1.2]]', '<a href="b/v1.2/">v1.2</a>'],
  ['[[a/Bone Dry|c]]', '<a href="a/Bone%20Dry/">c</a>'],
  ['![[pot.png]]', 'src="b/pot.png"'],
  ['[c](v1.2.md)', '<a href="b/v1.2/">c</a>'],
  ['| c |\n| - |\n| [[v1.2|d]] |', '<td><a href="b/v1.2/">d</a></td>']
])('roamlinks reads %j', async (text, part) => {
  expect((await homeOf('plugins: [roamlinks]', {...files, 'index.md': text})).html).toContain(part)
})

test('roamlinks warns of a link to no file, but not in code', async () => {
  const {html, notes} = await homeOf('plugins: [roamlinks]', {
    'index.md': '```\n[[ -f a ]]\n```\n\n[[lost]]'
  })
  expect(notes).toEqual(['5 missing-link-target'])
  expect(html).toContain('<p>[[lost]]</p>')
})
