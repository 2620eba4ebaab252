// A formula is a block of its own: it opens on the first line, and closes at the end of the last.
import {
  type BlockRule,
  blockPriority,
  isEscaped,
  type Line,
  lineConstruct,
  lineEnd,
  runStart
} from '@pymd/util'
import type {Math as MathBlock} from 'mdast-util-math'
import type {Construct, TokenizeContext} from 'micromark-util-types'
import {mathNode} from './nodes.js'
import type {Settings} from './options.js'

interface Form {
  name: Settings['blockSyntax'][number]
  open: string
  close: string
}

function formOf(firstLine: string, {blockSyntax}: Settings): Form | undefined {
  const [open, environment] = /^(?:\$\$|\\\[|\\begin(\{[a-z]+\*?\}))/.exec(firstLine) ?? []
  if (!open) return undefined
  const form: Form = environment
    ? {name: 'begin', open, close: `\\end${environment}`}
    : open === '$$'
      ? {name: 'dollar', open, close: '$$'}
      : {name: 'square', open, close: '\\]'}
  return blockSyntax.includes(form.name) ? form : undefined
}

function closes({close}: Form, line: string): boolean {
  const at = runStart(line, ' ') - close.length
  return at >= 0 && line.startsWith(close, at) && !isEscaped(line, at)
}

/** Unlike the other closers, `\]` counts in the middle of a line too, and then spoils the block. */
function squareEnd(line: string): number | undefined {
  for (let at = line.indexOf('\\]'); at !== -1; at = line.indexOf('\\]', at + 2)) {
    if (!isEscaped(line, at)) return at + 2
  }
  return undefined
}

function read(form: Form, lines: string[], settings: Settings): MathBlock | undefined {
  const {name, open, close} = form
  const whole = lines.join('\n')
  const text = whole.slice(0, runStart(whole, ' '))
  if (text.length <= open.length + close.length || !closes(form, text)) return undefined
  if (name === 'begin') return mathNode(text, ['', ''], settings)
  if (name === 'square' && squareEnd(text) !== text.length) return undefined
  return mathNode(text.slice(open.length, -close.length), [open, close], settings)
}

const hasSquareEnd = ({text}: Line): number | undefined => squareEnd(text)
const hasIsland = ({island}: Line): boolean => island !== undefined

export function mathRule(settings: Settings): BlockRule {
  return {
    name: 'math',
    priority: blockPriority.math,
    markers: '$\\',
    run(block, parent, parser) {
      const form = formOf(block.first.text, settings)
      const last = block.at(block.length - 1) as Line
      // A block that fails is taken apart and comes back, so these tests must not read it again.
      if (!form || !closes(form, last.text) || block.find(hasIsland)) return false
      const square = form.name === 'square' && block.find(hasSquareEnd)
      if (square && (square.line !== last || square.match !== runStart(last.text, ' ')))
        return false

      const lines = block.lines().map(({text}) => text)
      const node = read(form, lines, settings)
      if (node) parser.append(parent, node, block.first.start, lineEnd(last))
      return node !== undefined
    }
  }
}

/**
 * While a concrete construct reads on, no list or quote can start. `\[` before text is mostly an
 * escaped bracket, so that form has a construct that is not.
 */
export function mathConstructs(settings: Settings): Construct[] {
  return [true, false].map((concrete) => mathConstruct(settings, concrete))
}

function mathConstruct(settings: Settings, concrete: boolean): Construct {
  /** The last line of a block that was read in vain, so that it is not read again. */
  const failedThrough = new WeakMap<TokenizeContext, number>()

  return lineConstruct({name: 'pymdMath', concrete}, (context) => {
    const firstLine = context.now().line
    if (context.interrupt || firstLine <= (failedThrough.get(context) ?? 0)) return undefined
    const lines: string[] = []
    let form: Form | undefined

    return {
      read(line) {
        if (line.trim() === '') return false
        if (lines.length === 0 && /^\\\[\s*\S/.test(line) === concrete) return false
        lines.push(line)
        form ??= formOf(line, settings)
        if (form?.name === 'square') return squareEnd(line) === undefined
        // Stopping at the closer lets a list or a quote follow without a blank line.
        return form !== undefined && !closes(form, lines.length > 1 ? line : line.slice(2))
      },
      finish() {
        const node = form && read(form, lines, settings)
        if (node) return [{node, start: 0, end: lines.join('\n').length}]
        failedThrough.set(context, firstLine + lines.length - 1)
        return undefined
      }
    }
  })
}
