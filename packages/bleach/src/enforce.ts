import type {Element, ElementContent, Parents, Root} from 'hast'
import {type Schema, sanitize} from 'hast-util-sanitize'
import {contentOf} from './elements.js'
import {lookUp} from './properties.js'
import {schemeOf, urlAttributes} from './url.js'
import type {Settings} from './whitelist-policy.js'

/** Marks a property that a user's function allowed, so that the schema's `data*` matches it. */
const approved = 'data '

const urlProperties = new Set(toPropertyNames(urlAttributes))

/**
 * Have `hast-util-sanitize` hold a tree to the whitelist: a second, independent guard.
 *
 * Its schemas know no functions, no `template` content and no upper-case schemes, so the tree is
 * adapted on the way in and restored on the way out.
 */
export function enforce(tree: Root, settings: Settings): Root {
  const tagNames = new Set<string>()
  const attributes: Record<string, string[]> = Object.create(null)
  // An empty list would allow every scheme, and none can contain `/`.
  const schemes = new Set(['/', ...settings.protocols])

  eachElement(tree, (element) => {
    const tag = element.tagName.toLowerCase()
    const rules = [settings.attributes.get(tag), settings.attributes.get('*')]
    const hasFunction = [...rules, settings.allowAttribute].some(
      (rule) => typeof rule === 'function'
    )
    if (settings.tags.has(tag) && !tagNames.has(element.tagName)) {
      tagNames.add(element.tagName)
      attributes[element.tagName] = hasFunction
        ? ['data*', ...urlProperties]
        : rules.flatMap((rule) => (rule instanceof Set ? toPropertyNames(rule) : []))
    }

    for (const [name, value] of Object.entries(element.properties)) {
      const scheme = urlProperties.has(name) ? schemeOf(String(value)) : undefined
      if (scheme && settings.protocols.has(scheme.toLowerCase())) schemes.add(scheme)
    }
    if (hasFunction) rename(element, (name) => (urlProperties.has(name) ? name : approved + name))
    if (element.content) element.children = element.content.children as ElementContent[]
  })

  const protocols = [...schemes]
  const schema: Required<Schema> = {
    allowComments: !settings.stripComments,
    allowDoctypes: false,
    ancestors: {},
    attributes,
    // A prefix on ids would break the links that point at them.
    clobber: [],
    clobberPrefix: '',
    protocols: Object.fromEntries([...urlProperties].map((name) => [name, protocols])),
    required: {},
    strip: [],
    tagNames: [...tagNames]
  }
  const result = sanitize(tree, schema) as Root

  eachElement(result, (element) => {
    if (attributes[element.tagName]?.[0] === 'data*') {
      rename(element, (name) => name.replace(approved, ''))
    }
    if (element.tagName === 'template') {
      element.content = {type: 'root', children: element.children}
      element.children = []
    }
  })
  return result
}

function eachElement(parent: Parents, visit: (element: Element) => void): void {
  for (const node of contentOf(parent).children) {
    if (node.type !== 'element') continue
    visit(node)
    eachElement(node, visit)
  }
}

function rename(element: Element, change: (name: string) => string): void {
  const entries = Object.entries(element.properties)
  element.properties = Object.fromEntries(entries.map(([name, value]) => [change(name), value]))
}

function toPropertyNames(names: ReadonlySet<string>): string[] {
  return [...names].flatMap((name) =>
    (['html', 'svg'] as const).flatMap((space) => lookUp(name, space)?.property ?? [])
  )
}
