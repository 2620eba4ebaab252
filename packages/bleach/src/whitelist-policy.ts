import type {Limits} from '@pymd/util'
import {lowerCaseSet} from './elements.js'
import type {AttributeFilter, AttributeRule, BleachOptions} from './options.js'
import type {Policy} from './policy.js'
import {allowProtocols} from './url.js'
import type {Whitelist} from './whitelists.js'

/** Options with their defaults filled in, and every name in lower case. */
export interface Settings extends Limits {
  tags: Set<string>
  attributes: Map<string, Set<string> | AttributeFilter>
  styles: Set<string>
  protocols: Set<string>
  strip: boolean
  stripComments: boolean
}

export function toSettings(options: BleachOptions, defaults: Whitelist): Settings {
  const attributes = options.attributes ?? defaults.attributes
  const rules = Object.entries(isRule(attributes) ? {'*': attributes} : attributes)
  return {
    tags: lowerCaseSet(options.tags ?? defaults.tags),
    attributes: new Map(
      rules.map(([tag, rule]) => [
        tag.toLowerCase(),
        typeof rule === 'function' ? rule : lowerCaseSet(rule)
      ])
    ),
    styles: lowerCaseSet(options.styles ?? defaults.styles),
    protocols: lowerCaseSet(options.protocols ?? defaults.protocols),
    strip: options.strip ?? false,
    stripComments: options.stripComments ?? true,
    maxDepth: options.maxDepth,
    maxLength: options.maxLength
  }
}

export function whitelistPolicy(settings: Settings): Policy {
  const {tags, attributes, styles, protocols, ...rest} = settings
  return {
    ...rest,
    allowsTag: (name) => tags.has(name),
    allowsStyle: (property) => styles.has(property),
    allowsUrl: allowProtocols(protocols),
    allowsAttribute(name, value, tag) {
      // As in Bleach, a tag's list adds to the rule for `*`, and a tag's function replaces it.
      for (const rule of [attributes.get(tag), attributes.get('*')]) {
        if (typeof rule === 'function') return rule(name, value, tag)
        if (rule?.has(name)) return true
      }
      return false
    }
  }
}

function isRule(value: unknown): value is AttributeRule {
  return typeof value === 'function' || Array.isArray(value)
}
