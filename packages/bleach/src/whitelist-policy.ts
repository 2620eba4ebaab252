import type {Limits} from '@pymd/util'
import {guardTest} from './guards.js'
import type {AttributeFilter, AttributeRule, BleachOptions} from './options.js'
import type {Policy} from './policy.js'
import {allowProtocols} from './url.js'
import type {Whitelist} from './whitelists.js'
import {lowerCaseSet} from './words.js'

/** Options with their defaults filled in, and every name in lower case. */
export interface Settings extends Limits {
  tags: Set<string>
  attributes: Map<string, Set<string> | AttributeFilter>
  allowAttribute: BleachOptions['allowAttribute']
  guards: BleachOptions['guards']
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
    allowAttribute: options.allowAttribute,
    guards: options.guards,
    styles: lowerCaseSet(options.styles ?? defaults.styles),
    protocols: lowerCaseSet(options.protocols ?? defaults.protocols),
    strip: options.strip ?? false,
    stripComments: options.stripComments ?? true,
    maxDepth: options.maxDepth,
    maxLength: options.maxLength
  }
}

export function whitelistPolicy(settings: Settings): Policy {
  const {tags, attributes, allowAttribute, guards, styles, protocols, ...rest} = settings
  return {
    ...rest,
    allowsTag: (name) => tags.has(name),
    passesGuards: guardTest(guards),
    allowsStyle: (property) => styles.has(property),
    allowsUrl: allowProtocols(protocols),
    allowsAttribute: allowAttribute
      ? (name, value, tag) =>
          allowAttribute({tag, name, value, isListed: isListed(name, value, tag)})
      : isListed
  }

  /** As in Bleach, a tag's list adds to the rule for `*`, and a tag's function replaces it. */
  function isListed(name: string, value: string, tag: string): boolean {
    for (const rule of [attributes.get(tag), attributes.get('*')]) {
      if (typeof rule === 'function') return rule(name, value, tag)
      if (rule?.has(name)) return true
    }
    return false
  }
}

function isRule(value: unknown): value is AttributeRule {
  return typeof value === 'function' || Array.isArray(value)
}
