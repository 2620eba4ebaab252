import {describeValue, maskCharacter} from '@pymd/util'
import type {PhrasingContent} from 'mdast'
import type {VFile} from 'vfile'
import {atomic} from '../nodes.js'
import type {Registry, RegistryEntry} from '../registry.js'
import type {InlineMatch, InlinePattern} from '../types.js'

export interface Pattern extends RegistryEntry<InlinePattern> {
  /** Global, and with the indices of groups. */
  expression: RegExp
}

export type Range = [start: number, end: number]

export interface Found {
  range: Range
  /** From the whole match on. */
  numbered: Array<Range | undefined>
  named: Record<string, Range | undefined>
}

/** What stands behind a range of a masked text. */
export interface Unmasker {
  source(start: number, end: number): string
  children(start: number, end: number): PhrasingContent[]
}

const unmasked = new RegExp(`[^${maskCharacter}]`)

export function compilePatterns(registry: Registry<InlinePattern>): Pattern[] {
  return registry.entries().map((entry) => {
    const {source, flags} = entry.item.pattern
    return {...entry, expression: new RegExp(source, `${flags.replace(/[dgy]/g, '')}dg`)}
  })
}

/** The matches that have some text of their own: none that is empty, or only code. */
export function findMatches({expression}: Pattern, masked: string): Found[] {
  const found: Found[] = []
  for (const {0: text, indices} of masked.matchAll(expression)) {
    if (!indices || !unmasked.test(text)) continue
    found.push({range: indices[0] as Range, numbered: indices, named: indices.groups ?? {}})
  }
  return found
}

/** Ask the pattern's handler what replaces a match. */
export function handle(
  {item, name}: Pattern,
  {range: [start, end], numbered, named}: Found,
  unmasker: Unmasker,
  file: VFile
): PhrasingContent | undefined {
  const source = (range: Range | undefined): string | undefined =>
    range && unmasker.source(...range)
  const groups = Object.fromEntries(Object.entries(named).map(([key, at]) => [key, source(at)]))
  const match = Object.assign(numbered.map(source), {groups}) as unknown as InlineMatch

  function children(group: number | string): PhrasingContent[] {
    if (!Object.hasOwn(typeof group === 'number' ? numbered : named, group)) {
      throw new RangeError(`Inline pattern \`${name}\` has no group ${describeValue(group)}`)
    }
    const range = typeof group === 'number' ? numbered[group] : named[group]
    if (range && (range[0] < start || range[1] > end)) {
      throw new RangeError(`Inline pattern \`${name}\` cannot parse a group outside its match`)
    }
    return range ? unmasker.children(...range) : []
  }

  const result = item.handleMatch(match, {children, file})
  if (result === undefined || result === null) return undefined
  if (typeof result === 'string') return atomic(result)
  if (typeof result.type !== 'string') {
    throw new TypeError(
      `Inline pattern \`${name}\` must return a node, a string or nothing, not ${describeValue(result)}`
    )
  }
  if (result.type === 'extensionElement') result.source = match[0]
  return result.type === 'text' && !result.position ? {...result, ...atomic(result.value)} : result
}
