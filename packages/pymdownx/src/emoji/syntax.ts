import {inlinePriority, type Leaf, leafSyntax, matchAt} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {createLookup, type Lookup} from './lookup.js'
import {type Options, resolveOptions, type Settings} from './options.js'

// Most colons fail the first pattern, so the costly second is seldom run.
const candidate = /:[\w+\-\u00aa-\uffff]+:/y
const otherCharacter = /[^\p{L}\p{N}_+:-]/u

/** An extension for micromark. */
export function emoji(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  return emojiSyntax(settings, createLookup(settings))
}

export function emojiSyntax({strict}: Settings, lookup: Lookup): Extension {
  const leaf: Leaf = {
    name: 'emoji',
    priority: inlinePriority.emoji,
    marker: ':',
    reader: (scan) => (start) => {
      const name = matchAt(candidate, scan.text, start)?.[0]
      if (!name || (/[^ -~]/.test(name) && otherCharacter.test(name))) return undefined
      const end = start + name.length
      if (strict || lookup.find(name)) {
        return {end, build: () => ({type: 'emoji', shortname: name, value: name})}
      }
      // The reference hides an unknown name from emphasis, and its last colon from the next name.
      return scan.isDialect ? {end, build: () => name} : undefined
    }
  }
  return leafSyntax([leaf], {name: 'emoji', escapable: ':'})
}
