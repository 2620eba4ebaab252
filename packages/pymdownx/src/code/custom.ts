// What custom fences and custom inline code have in common.
import {type Check, type FromKeywords, guardFields, is, isRecord} from '@pymd/util'
import type {Element} from 'hast'
import type {Node} from 'unist'
import type {VFile} from 'vfile'

/** The JSON form of Arithmatex's formatters. */
export interface MathFormat {
  /** TeX between delimiters, or in a `<script>` as MathJax 2 takes it. */
  math: 'generic' | 'mathjax'
  /** The wrapper's tag (default: `'div'` for a fence, `'span'` for inline code). */
  tag?: string
  /** With `'mathjax'`, show the TeX until MathJax has run (default: `false`). */
  preview?: boolean
}

/** A check for an object that has the `required` keys, and no keys but those of `checks`. */
export function objectWith(checks: Record<string, Check>, ...required: string[]): Check {
  const fields = Object.entries(checks).map(
    ([name, {accepts}]) => `${name}${required.includes(name) ? '' : '?'}: ${accepts}`
  )
  return {
    accepts: `{${fields.join(', ')}}`,
    test: (value) =>
      isRecord(value) &&
      required.every((name) => value[name] !== undefined) &&
      Object.entries(value).every(
        ([name, field]) =>
          field === undefined || (Object.hasOwn(checks, name) && checks[name]?.test(field))
      ),
    guard: (value, subject) => guardFields(value as object, (name) => checks[name], subject)
  }
}

export const isMathFormat: Check = objectWith(
  {math: is.oneOf('generic', 'mathjax'), tag: is.string, preview: is.boolean},
  'math'
)

/** Arithmatex's formatters for fences or for inline code, by their Python names. */
export function mathFunctions(
  kind: 'fence' | 'inline',
  factory: string
): Record<string, MathFormat | FromKeywords> {
  const module = 'pymdownx.arithmatex'
  return {
    [`${module}.${factory}`]: ({mode = 'generic', ...rest}) => ({math: mode, ...rest}),
    [`${module}.${kind}_generic_format`]: {math: 'generic'},
    [`${module}.${kind}_mathjax_format`]: {math: 'mathjax'},
    [`${module}.${kind}_mathjax_preview_format`]: {math: 'mathjax', preview: true}
  }
}

/** The entries for a language in the order in which they are tried: the last first, then `*`. */
export function entriesFor<Entry extends {name: string}>(
  entries: readonly Entry[],
  language: string
): Entry[] {
  const named = entries.filter(({name}) => name === language).reverse()
  const fallback = entries.findLast(({name}) => name === '*')
  return fallback ? [...named, fallback] : named
}

/** Run a user's formatter. If it refuses the code by throwing, that is the document's mistake. */
export function tryFormat(
  format: () => Element | undefined,
  node: Node,
  file: VFile,
  source: string
): Element | undefined {
  let result: unknown
  try {
    result = format()
  } catch (error) {
    const reason = `The formatter failed: ${error instanceof Error ? error.message : error}`
    file.message(reason, {place: node.position, ruleId: 'formatter-failed', source})
  }
  if (result === undefined || (isRecord(result) && result.type === 'element')) {
    return result as Element | undefined
  }
  throw new TypeError(`${source}: a \`format\` function must return a hast element or nothing`)
}
