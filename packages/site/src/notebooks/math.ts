// Jupyter takes formulas out before it reads Markdown, so `|`, `_` and a line's first `-` are safe.
import {element, Finder, matchAt} from '@pymd/util'
import type {PhrasingContent} from 'mdast'
import {literal} from './nodes.js'

export interface Formula {
  /** With its delimiters. */
  source: string
  tex: string
  isDisplay: boolean
}

/** What stands for the formula of an index. */
export const placeholder = /\uE000(\d+)\uE001/g

const opener = /`+|^ {0,3}~{3,}|\$\$?|\\\\[([]|\\begin\{[a-zA-Z]+\*?\}|\\./gm

/** Put a placeholder for each formula that is not in code. */
export function hideFormulas(source: string): {text: string; formulas: Formula[]} {
  const formulas: Formula[] = []
  const finders = new Map<string, Finder>()
  const gaps = new Finder(source, /\n[ \t]*\n/g)
  // Each unclosed environment with a new name would search the rest of the text.
  const lastEnds = new Map(
    [...source.matchAll(/\\end\{[a-zA-Z*]+\}/g)].map((end) => [end[0], end.index])
  )
  let text = ''
  let copied = 0

  let from = 0
  const next = (): RegExpExecArray | null => matchAt(opener, source, from)
  for (let match = next(); match; match = next()) {
    const open = match[0].trimStart()
    from = match.index + match[0].length
    const close = closerOf(open)
    if (!close || (close.startsWith('\\end') && (lastEnds.get(close) ?? -1) < from)) continue
    const finder = finders.get(close) ?? new Finder(source, close === '$' ? /(?<!\\)\$/g : close)
    finders.set(close, finder)
    const end = finder.next(from)
    const gap = gaps.next(from)
    const isInline = /^(?:\$|``?|\\\\\()$/.test(open)
    if (end === -1 || (isInline && gap !== -1 && gap < end)) continue

    const inner = source.slice(from, end)
    from = end + close.length
    if (open === close && !open.startsWith('$')) continue
    const whole = source.slice(match.index, from)
    const tex = open.startsWith('\\begin') ? whole : inner
    text += `${source.slice(copied, match.index)}\uE000${formulas.length}\uE001`
    copied = from
    // The marks of a quote that the formula lies in are no part of it.
    formulas.push({
      source: whole,
      tex: tex.replace(/\n(?: *> )+/g, '\n').trim(),
      isDisplay: !isInline
    })
  }
  return {text: text + source.slice(copied), formulas}
}

function closerOf(open: string): string | undefined {
  if (open.startsWith('\\begin')) return open.replace('begin', 'end')
  if (open === '\\\\(') return '\\\\)'
  if (open === '\\\\[') return '\\\\]'
  return open.startsWith('\\') ? undefined : open
}

/** These classes are the ones that `rehype-katex` and `rehype-mathjax` look for. */
export function formulaNode({tex, isDisplay}: Omit<Formula, 'source'>): PhrasingContent {
  const className = ['math', isDisplay ? 'math-display' : 'math-inline']
  return literal(tex, element('span', {className}, [tex]))
}

/** Text with placeholders, as nodes. */
export function showFormulas(text: string, formulas: Formula[]): PhrasingContent[] {
  return text.split(placeholder).flatMap((value, index): PhrasingContent[] => {
    const formula = index % 2 ? formulas[Number(value)] : undefined
    return formula ? [formulaNode(formula)] : value ? [{type: 'text', value}] : []
  })
}
