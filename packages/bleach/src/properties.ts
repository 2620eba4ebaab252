import type {Element, Properties} from 'hast'
import type {Token} from 'parse5'
import {find, html, type Info, svg} from 'property-information'
import type {Space} from './elements.js'

const schemas = {html, svg}

/** Names that need no escaping, and that cannot be taken for the property of a `data-` one. */
const writableName = /^(?!data[^-].*-)[^\s\p{Cc}"&'/<=>`]+$/iu

/** An element's properties as the attributes that a serializer writes for them. */
export function toAttributes(element: Element, space: Space): Token.Attribute[] {
  const attributes: Token.Attribute[] = []
  for (const [property, value] of Object.entries(element.properties ?? {})) {
    const info = lookUp(property, space)
    if (!info || value === null || value === undefined || value === false) continue
    if (Number.isNaN(value)) continue

    const text = Array.isArray(value) ? value.join(info.commaSeparated ? ', ' : ' ') : String(value)
    attributes.push({name: info.attribute, value: value === true ? '' : text})
  }
  return attributes
}

/** Attributes as hast properties. */
export function toProperties(attributes: readonly Token.Attribute[], space: Space): Properties {
  const properties: Properties = {}
  for (const attribute of attributes) {
    const name = nameOf(attribute)
    const info = lookUp(name, space)
    // `xlinkhref` would be written as `xlink:href`, a name that no filter has seen.
    if (info && lookUp(info.property, space)?.attribute.toLowerCase() === name) {
      properties[info.property] = toValue(attribute.value, info)
    }
  }
  return properties
}

/** An attribute's full name in lower case. */
export function nameOf({prefix, name}: Token.Attribute): string {
  return (prefix ? `${prefix}:${name}` : name).toLowerCase()
}

/** The standard names that were looked up. Others are not kept, as a document can make up any. */
const known = {html: new Map<string, Info>(), svg: new Map<string, Info>()}

/** What is known of an attribute or property, if hast can hold it. */
export function lookUp(name: string, space: Space): Info | undefined {
  const found = known[space].get(name)
  if (found) return found
  if (name.toLowerCase() in Object.prototype || !writableName.test(name)) return undefined

  const info = find(schemas[space], name)
  const isStandard = Object.hasOwn(schemas[space].property, info.property)
  if (isStandard && (name === info.property || name === info.attribute))
    known[space].set(name, info)
  return info
}

function toValue(value: string, info: Info): Properties[string] {
  if ((info.boolean || info.overloadedBoolean) && (value === '' || value === info.attribute)) {
    return true
  }
  if (info.spaceSeparated) return value.match(/[^\t\n\f\r ]+/g) ?? []
  if (info.number && Number.isFinite(Number(value)) && String(Number(value)) === value) {
    return Number(value)
  }
  return value
}
