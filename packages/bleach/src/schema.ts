// This is an entry point of its own, and must load no parser.
import {defaultSchema, type Schema} from 'hast-util-sanitize'
import {find, html, svg} from 'property-information'
import {pymdWhitelist} from './whitelists.js'

type Definition = NonNullable<Schema['attributes']>[string][number]

/**
 * A schema for `rehype-sanitize`: its default, and the markup of every pymd extension. Ids get no
 * prefix, so that links to them work.
 */
export const pymdSanitizeSchema: Schema = /* @__PURE__ */ createSchema()

function createSchema(): Schema {
  const {tags, attributes} = pymdWhitelist
  const byTag = {...defaultSchema.attributes}
  for (const tag of tags) {
    const ours = [...(attributes['*'] ?? []), ...(attributes[tag] ?? [])].map((name) =>
      definitionOf(tag, name)
    )
    // The first definition of a property is the one that counts.
    byTag[tag] = [...ours, ...(byTag[tag] ?? [])]
  }
  // Without a prefix, the `name` of an image would replace a property of `document`.
  byTag['*'] = (byTag['*'] ?? []).filter((name) => name !== 'name')

  return {
    ...defaultSchema,
    tagNames: [...new Set([...(defaultSchema.tagNames ?? []), ...tags])],
    attributes: byTag,
    clobber: [],
    // The default also disables each input, but tabs are radio buttons.
    required: {...defaultSchema.required, input: {type: 'checkbox'}}
  }
}

function definitionOf(tag: string, name: string): Definition {
  const known = find(html, name)
  const {property} = known.defined ? known : find(svg, name)
  if (name === 'style') {
    const declaration = `(?:${pymdWhitelist.styles.join('|')}):[\\w .%-]+`
    return [property, new RegExp(`^${declaration}(?:; ?${declaration})*;?$`)]
  }

  const values = pymdWhitelist.guards?.[tag]?.[name]
  if (!values) return property
  return [
    property,
    ...values.map((value) => (value.endsWith('*') ? new RegExp(`^${value.slice(0, -1)}`) : value))
  ]
}
