import {
  dialectRules,
  type InlineRule,
  inlinePriority,
  islandMarker,
  type PhrasingScan
} from '@pymd/util'
import {markdownLineEnding} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import {escapeConstruct} from '../spans/escape.js'
import {type Options, resolveOptions, type Settings} from './options.js'

export const noBreakSpace = '\u00A0'

/** An extension for micromark. */
export function escapeall(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  const construct = escapeConstruct((code) => {
    if (settings.hardbreak && markdownLineEnding(code)) return undefined
    return settings.nbsp && code === codes.space ? 'pymdNoBreakSpace' : types.characterEscapeValue
  })
  return {
    text: {[codes.backslash]: construct},
    pymd: dialectRules({
      name: 'escapeall',
      replaces: ['escape'],
      inlines: [escapeRule(settings), ...(settings.hardbreak ? [breakRule] : [])]
    })
  }
}

function escapeRule({hardbreak, nbsp}: Settings): InlineRule {
  const pattern = hardbreak ? /\\([^\n])/gu : /\\(.)/gsu
  return {
    name: 'escape',
    priority: inlinePriority.escape,
    marker: '\\',
    run(scan: PhrasingScan) {
      for (const {index, 0: typed, 1: character = ''} of scan.text.matchAll(pattern)) {
        // What an earlier rule took stays whole, and so does the backslash before it.
        if (character === islandMarker) continue
        const value = nbsp && character === ' ' ? noBreakSpace : character
        scan.claim(index, index + typed.length, () => value, true)
      }
    }
  }
}

const breakRule: InlineRule = {
  name: 'hardbreak',
  priority: inlinePriority.escapedLineBreak,
  marker: '\\\n',
  run(scan) {
    for (const {index} of scan.text.matchAll(/\\\n/g)) {
      scan.claim(index, index + 2, () => ({type: 'break', data: {escaped: true}}))
    }
  }
}

declare module 'mdast' {
  interface BreakData {
    /** Whether it was written with a backslash, where the dialect would write two spaces. */
    escaped?: boolean
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    pymdNoBreakSpace: 'pymdNoBreakSpace'
  }
}
