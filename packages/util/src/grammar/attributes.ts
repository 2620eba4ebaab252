import type {Properties} from 'hast'
import {type AttributeInfo, attributeInfo} from './attribute-info.js'

/** One entry of an attribute list. The name is `'.'` for a class. */
export type Attribute = [name: string, value: string]

/** What the production `NameChar` of XML 1.0 leaves out. */
const outsideXmlName =
  // biome-ignore lint/suspicious/noMisleadingCharacterClass: combining marks are meant one by one.
  /[^\u0300-\u036f\w:.\-\u00b7\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd]+/g

/**
 * Read the inside of an attribute list: `#id .class key="value" word`.
 *
 * Reading stops at a stray `=` or `}`. `remainder` is the text from the next `}` on, so it is
 * empty unless the list was closed early.
 */
export function parseAttributeList(text: string): {attributes: Attribute[]; remainder: string} {
  // Linear: only a line's last quote of each kind can look for its partner in vain.
  const entry = / *([^ =}]+)(?:=(?:"([^"\n]*)"|'([^'\n]*)'|([^ =}]+)))?/y
  const attributes: Attribute[] = []
  let end = 0

  for (let match = entry.exec(text); match; match = entry.exec(text)) {
    const [, name = '', doubleQuoted, singleQuoted, bare] = match
    const value = doubleQuoted ?? singleQuoted ?? bare
    attributes.push(value === undefined ? fromWord(name) : [name, value])
    end = entry.lastIndex
  }

  const brace = text.indexOf('}', end)
  return {attributes, remainder: brace === -1 ? '' : text.slice(brace)}
}

function fromWord(word: string): Attribute {
  if (word.startsWith('.')) return ['.', word.slice(1)]
  if (word.startsWith('#')) return ['id', word.slice(1)]
  return [word, word]
}

/**
 * The hast properties of an element that has `base` and then gets `attributes`.
 * `.name` adds a class, and `class=` replaces all of them. `base` is not changed.
 */
export function toProperties(attributes: Attribute[], base: Properties = {}): Properties {
  const properties = {...base}
  let classes = base.className ? splitOnSpaces([base.className].flat().join(' ')) : []
  const addClasses = (value: string): void => {
    for (const word of splitOnSpaces(value)) classes.push(word)
    properties.className = classes
  }

  for (const [given, value] of attributes) {
    if (given === '.') {
      addClasses(value)
      continue
    }
    const name = given.replace(outsideXmlName, '_').replace(/[A-Z]+/g, (run) => run.toLowerCase())
    // hast utilities look names up in plain objects, and throw on `constructor` and `__proto__`.
    if (name in Object.prototype) continue

    const info = attributeInfo(name)
    if (info.property === 'className') {
      classes = []
      addClasses(value)
    } else {
      // Camel case cannot spell every `data-` name, such as `data--x`.
      const key = attributeInfo(info.property).attribute === info.attribute ? info.property : name
      properties[key] = toValue(info, value)
    }
  }

  return properties
}

/** hast's type for a value, as long as it is written back the same. */
function toValue(info: AttributeInfo, value: string): Properties[string] {
  if ((info.boolean || info.overloadedBoolean) && (!value || value === info.attribute)) return true
  if (info.number && Number.isFinite(Number(value)) && String(Number(value)) === value) {
    return Number(value)
  }
  return info.spaceSeparated ? splitOnSpaces(value) : value
}

function splitOnSpaces(value: string): string[] {
  return value.match(/[^\t\n\f\r ]+/g) ?? []
}
