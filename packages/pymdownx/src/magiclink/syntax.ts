import {leafSyntax} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {addresses} from './addresses.js'
import {type Options, resolveOptions} from './options.js'
import {providersOf} from './providers.js'
import {shorthands} from './shorthand.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    pymdMagiclink: 'pymdMagiclink'
  }
}

/** An extension for micromark. It turns GFM's constructs for bare addresses off. */
export function magiclink(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  const short = shorthands(settings, providersOf(settings))
  const rules = {name: 'magiclink', escapable: short.length > 0 ? '@' : ''}
  return {
    ...leafSyntax([...addresses, ...short], rules, 'pymdMagiclink'),
    disable: {null: ['emailAutolink', 'protocolAutolink', 'wwwAutolink']}
  }
}
