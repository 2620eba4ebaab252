import {type DualPlugin, definePlugin, rewriterPriority, type Schema} from '@pymd/util'
import {addIncludes, type FileSettings, fileSchema, type Includer} from './includer.js'
import {findVariants, type Variant} from './variant-files.js'

export type Options = FileSettings

export const schema: Schema<Options> = fileSchema

/** Turn `{* file.py ln[1:4] hl[2] *}` into tabs for each of its variants, which `mdx_include` fills. */
export const remarkIncludeVariants: DualPlugin<Options> = definePlugin<Options>(
  'markdown_include_variants',
  schema,
  (processor, options) => {
    addIncludes(processor, {
      name: 'include-variants',
      priority: rewriterPriority.includeVariants,
      settings: {...options, basePath: '.'},
      hasWork: (text) => text.includes('{*'),
      start: (includer) => (line) =>
        /^\{\*.*\*\}$/.test(line) ? expand(line.slice(2, -2).trim(), includer) : undefined
    })
    return undefined
  }
)

export default remarkIncludeVariants

type Range = [first: number, last: number]

function expand(inside: string, includer: Includer): string[] {
  const path = inside.replace(/\s.*/, '').replace(/^(?:\.\/)+/, '')
  const file = includer.open(path)
  if (!file) return ['']
  const variants = findVariants(path, includer.library)
  const main = variants.find((one) => one.path === path) ?? {
    path,
    version: '3.8',
    isAnnotated: false
  }
  const others = variants.filter((one) => one !== main)
  const shown = rangesOf(/\sln\[([\d\s:,]*)\]/.exec(inside)?.[1])
  const marked = rangesOf(/\shl\[([\d\s:,]*)\]/.exec(inside)?.[1])
  const title = /\stitle\[("[^"]*")\]/.exec(inside)?.[1]
  if (!includer.allows(shown.length * marked.length)) return ['']

  const isPlain = (one: Variant) => !one.isAnnotated && variants.some((other) => other.isAnnotated)
  const tab = (one: Variant) =>
    `//// tab | Python ${one.version}+${isPlain(one) ? ' - non-Annotated' : ''}`
  const fence = (lines: string[], highlights: Range[] = []): string[] => {
    const numbers = highlights.map(([a, b]) => (a === b ? a : `${a}-${b}`)).join(' ')
    const info = (numbers && ` hl_lines="${numbers}"`) + (title ? ` title=${title}` : '')
    return [`\`\`\`python${info}`, ...lines, '```']
  }
  const details = (summary: string, lines: string[]) => [
    `///// details | ${summary}`,
    '',
    ...lines,
    '',
    '/////',
    ''
  ]

  const whole = fence([`{!${path}!}`], marked)
  const parts: string[][] = []
  if (shown[0]?.[0] !== 0) {
    const count = file.lines.length - Number(file.lines.at(-1) === '')
    const code = shown.length > 0 ? fence(...excerpt(path, shown, marked, count)) : whole
    parts.push([tab(main), ...code, '', '////', ''])
  }
  if (shown.length > 0)
    parts.push(details('👀 Full file preview', [tab(main), '', ...whole, '', '////']))
  if (others.length > 0) {
    const tip = ['/// tip', '', 'Prefer to use the `Annotated` version if possible.', '', '///', '']
    const tabs = others.flatMap((one) => [
      tab(one),
      '',
      ...(isPlain(one) ? tip : []),
      ...fence([`{!${one.path}!}`]),
      '////'
    ])
    parts.push(details('🤓 Other versions and variants', tabs))
  }
  return parts.flat()
}

function rangesOf(list = ''): Range[] {
  return Array.from(
    list.matchAll(/(\d+)(?::(\d+))?/g),
    ([, first, last = first]): Range => [Number(first), Number(last)]
  ).sort((a, b) => a[0] - b[0])
}

/** The lines that show some ranges of a file, and where the marked lines are among them. */
function excerpt(
  path: string,
  shown: Range[],
  marked: Range[],
  count: number
): [string[], Range[]] {
  const lines = shown[0]?.[0] === 1 ? [] : ['# Code above omitted 👆', '']
  const highlights: Range[] = []
  let above = lines.length
  for (const [index, [first, last]] of shown.entries()) {
    if (index > 0) lines.push('', '# Code here omitted 👈', '')
    lines.push(`{!${path}[ln:${first}-${last}]!}`)
    const shift = above + 1 - first
    for (const [a, b] of marked)
      if (a >= first && b <= last) highlights.push([a + shift, b + shift])
    above += last - first + 4
  }
  if ((shown.at(-1) as Range)[1] < count) lines.push('', '# Code below omitted 👇')
  return [lines, highlights]
}
