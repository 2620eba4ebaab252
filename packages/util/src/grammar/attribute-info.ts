import {find, html, type Info} from 'property-information'

/** What hast knows of an HTML attribute. */
export type AttributeInfo = Pick<Info, 'attribute' | 'property'> & Partial<Info>

/** Most sites have no others, and then the tables of all attributes are never built. */
const common: AttributeInfo[] = [
  ...'alt href id name src style target title type'.split(' ').map(named),
  ...'checked disabled open'.split(' ').map((name) => ({...named(name), boolean: true})),
  {attribute: 'class', property: 'className', spaceSeparated: true},
  {attribute: 'data-tabs', property: 'dataTabs'},
  {attribute: 'for', property: 'htmlFor', spaceSeparated: true}
]

const byName = new Map<string, AttributeInfo>()
for (const info of common) byName.set(info.attribute, info).set(info.property, info)

/** Look up an attribute by its name in HTML or in hast. */
export function attributeInfo(name: string): AttributeInfo {
  return byName.get(name) ?? find(html, name)
}

function named(name: string): AttributeInfo {
  return {attribute: name, property: name}
}
