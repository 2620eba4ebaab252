import {find, html} from 'property-information'
import {expect, test} from 'vitest'
import {attributeInfo} from '../src/index.js'

const traits = ['boolean', 'overloadedBoolean', 'number', 'commaSeparated', 'spaceSeparated']
const gist = (info) => [info.attribute, info.property, traits.filter((trait) => info[trait])]

test('every attribute is what `property-information` says, by either name', () => {
  const known = Object.values(html.property).flatMap((info) => [info.attribute, info.property])
  for (const name of [...known, 'data-tabs', 'dataTabs', 'data-other', 'unknown']) {
    expect(gist(attributeInfo(name))).toEqual(gist(find(html, name)))
  }
})
