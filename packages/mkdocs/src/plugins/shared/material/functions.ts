// Options that name a Python function. Through `pluginOptions` they also take one in JavaScript.
import type {PluginContext} from '@pymd/site'
import {isSlugifyOption, type SlugifyOption, slugifyFunctions, toSlugify} from '@pymd/util'

export type SortKey<Item> = (item: Item) => string | number

/** The function that `key` and `<key>_separator` describe. The default is PyMdown's, in lower case. */
export function readSlugify(key: string, context: PluginContext): (text: string) => string {
  const given = context.options.values[key]
  const separator = context.options.text(`${key}_separator`) ?? '-'
  const option = typeof given === 'string' ? slugifyNamed(given) : given
  const isKnown = isSlugifyOption.test(option)
  if (given != null && !isKnown) reportUnknown(key, context)
  const slugify = toSlugify(isKnown ? (option as SlugifyOption) : {case: 'lower'})
  return (text) => slugify(text, separator)
}

function slugifyNamed(call: string): unknown {
  const [name = '', inside = ''] = call.split(/[()]/)
  const form = Object.hasOwn(slugifyFunctions, name) ? slugifyFunctions[name] : call
  if (typeof form !== 'function') return form
  const keywords = new URLSearchParams(inside.replace(/["'\s]/g, '').replaceAll(',', '&'))
  return {
    case: keywords.get('case') ?? undefined,
    normalize: keywords.get('normalize') ?? undefined,
    percentEncode: keywords.get('percent_encode')?.toLowerCase() === 'true'
  }
}

/** A function that sorts as `<prefix>_by` and `<prefix>_reverse` say. The first key is the default. */
export function readOrder<Item>(
  prefix: string,
  keys: Record<string, SortKey<Item>>,
  context: PluginContext
): <Each extends Item>(items: Iterable<Each>) => Each[] {
  const given = context.options.values[`${prefix}_by`]
  const name = String(given).replace(/^material\.plugins\.\w+\./, '')
  const named = Object.hasOwn(keys, name) ? keys[name] : undefined
  const chosen = typeof given === 'function' ? (given as SortKey<Item>) : named
  if (given != null && !chosen) reportUnknown(`${prefix}_by`, context)
  const keyOf = chosen ?? (Object.values(keys)[0] as SortKey<Item>)
  const sign = context.options.flag(`${prefix}_reverse`) ? -1 : 1

  return (items) =>
    Array.from(items, (item) => ({item, key: keyOf(item)}))
      .sort((a, b) => sign * compare(a.key, b.key))
      .map(({item}) => item)
}

/** As in Python, texts go by their code points, where JavaScript goes by UTF-16. */
function compare(a: string | number, b: string | number): number {
  if (typeof a === 'number' || typeof b === 'number') return Number(a) - Number(b)
  let index = 0
  while (index < a.length && a[index] === b[index]) index++
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1)
}

function reportUnknown(key: string, {options, report}: PluginContext): void {
  report({
    ruleId: 'python-function',
    reason: `Option \`${key}\` names a function that pymd does not have, so the default is used`,
    advice: 'Give it as a JavaScript function in `pluginOptions`.',
    loss: key.endsWith('slugify') ? 'links' : 'looks',
    setting: [...options.path, key]
  })
}
