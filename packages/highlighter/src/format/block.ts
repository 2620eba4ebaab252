import {classProperties as classes, lazyElement} from '@pymd/util'
import type {Element, ElementContent, Properties, Text} from 'hast'
import type {Token} from '../tokenize.js'
import {type FormatSettings, formatDefaults, numbersInline} from './options.js'
import {findStyle, type Style, tokenStyle} from './styles.js'
import {canWriteLines, writeLines} from './write-lines.js'

type Child = ElementContent | string

/** `style` is there when colours are written inline. */
type Context = FormatSettings & {style: Style | undefined; numberWidth: number; marked: Set<number>}

/** The markup of Pygments' HTML formatter. */
export function formatBlock(lines: Token[][], options: Partial<FormatSettings> = {}): Element {
  const context = toContext(lines, options)
  const {cssClass, filename, linenums, style} = context

  const code = formatCode(lines, context)
  const pre = h('pre', styles(context.prestyles, style && 'line-height: 125%;'), [
    h('span', {}, []),
    ...(context.wrapcode ? [code] : code.children)
  ])
  const caption = filename ? [h('span', classes('filename'), [filename])] : []
  const background = !context.nobackground && style?.background

  return h(
    'div',
    Object.assign(
      classes(cssClass),
      styles(background && `background: ${background}`, context.cssstyles)
    ),
    linenums === true || linenums === 'table'
      ? [formatTable(pre, caption, lines.length, context)]
      : [...caption, pre]
  )
}

/** The content of a `<code>` in running text: the tokens, with no space around any line. */
export function formatInline(
  lines: Token[][],
  options: Partial<FormatSettings> = {}
): ElementContent[] {
  const context = toContext(lines, options)
  const content = lines.flatMap((tokens) => {
    const line = formatTokens(tokens, context)
    const last = line.length - 1
    if (typeof line[0] === 'string') line[0] = line[0].trimStart()
    if (typeof line[last] === 'string') line[last] = line[last].trimEnd()
    return line.filter(Boolean)
  })
  return h('code', {}, content).children
}

const blankContext: Context = {
  ...formatDefaults,
  style: undefined,
  numberWidth: 0,
  marked: new Set()
}

function toContext(lines: Token[][], options: Partial<FormatSettings>): Context {
  // Spreading both takes many times as long, which tells on a page of small blocks.
  const context = Object.assign({...blankContext}, options)
  context.style = context.noclasses ? findStyle(context.pygmentsStyle) : undefined
  context.numberWidth = String(context.linenostart + lines.length - 1).length
  context.marked = new Set(context.hlLines)
  return context
}

function formatCode(lines: Token[][], context: Context): Element {
  const build = (): Element => {
    const content: Child[] = []
    for (const [index, tokens] of lines.entries()) {
      for (const child of formatLine(tokens, index, context)) content.push(child)
    }
    return h('code', {}, content)
  }
  if (!canWriteLines(context)) return build()
  return lazyElement('code', {
    build: () => build().children,
    write: () => writeLines(lines, context, context.marked)
  })
}

function formatLine(tokens: Token[], index: number, context: Context): Child[] {
  const {lineanchors, linespans, linenums, style} = context
  const number = context.linenostart + index
  let line = formatTokens(tokens, context)
  line.push('\n')

  if (numbersInline(linenums)) {
    line.unshift(formatInlineNumber(number, context))
  }
  if (context.marked.has(index + 1)) {
    const colour = style?.highlight && `background-color: ${style.highlight}`
    line = [h('span', style ? styles(colour) : classes('hll'), line)]
  }
  if (lineanchors) {
    const id = `${lineanchors}-${number}`
    line.unshift(h('a', linenums ? {id, name: id} : {id, name: id, href: `#${id}`}, []))
  }
  return linespans ? [h('span', {id: `${linespans}-${number}`}, line)] : line
}

/** Neighbours that look the same share a span. */
function formatTokens(tokens: Token[], {style, classprefix}: Context): Child[] {
  const children: Child[] = []
  let lastLook: string | undefined
  let lastText: Text | undefined

  for (const {type, value} of tokens) {
    const look = style ? tokenStyle(style, type) : type && classprefix + type
    if (!look) children.push(value)
    else if (lastText && look === lastLook) lastText.value += value
    else {
      lastText = {type: 'text', value}
      const properties = style ? {style: look} : {className: [look]}
      children.push({type: 'element', tagName: 'span', properties, children: [lastText]})
    }
    lastLook = look
  }
  return children
}

function formatTable(pre: Element, caption: Element[], count: number, context: Context): Element {
  const numbers = Array.from({length: count}, (_, index) => context.linenostart + index)
    .flatMap((number) => ['\n', formatTableNumber(number, context)])
    .slice(1)
  const guard = context.guardNumbers ? [h('span', {}, [])] : []
  const heading = h('tr', {}, [h('th', {colSpan: 2, ...classes('filename')}, caption)])
  const row = h('tr', {}, [
    h('td', classes('linenos'), [
      h('div', classes('linenodiv'), [h('pre', {}, [...guard, ...numbers])])
    ]),
    h('td', classes('code'), [h('div', {}, [pre])])
  ])
  // Browsers add the `<tbody>` that Pygments leaves out, and React needs it.
  const body = h('tbody', {}, caption.length > 0 ? [heading, row] : [row])
  return h('table', classes(`${context.cssClass}table`), [body])
}

function formatTableNumber(number: number, context: Context): Element {
  const label = numberLabel(number, context)
  return h('span', numberProperties(number, 'normal', 'special', context), [
    label.trim() ? linkToLine(label, number, context) : label
  ])
}

function formatInlineNumber(number: number, context: Context): Child {
  const properties = numberProperties(number, 'linenos', 'linenos special', context)
  const label = numberLabel(number, context)
  const span =
    context.linenums === 'pymdownx-inline' && !context.style
      ? h('span', {...properties, dataLinenos: `${label} `}, [])
      : h('span', properties, [label])
  return linkToLine(span, number, context)
}

function numberLabel(number: number, {linenostep, numberWidth}: Context): string {
  return String(number % linenostep === 0 ? number : '').padStart(numberWidth)
}

function numberProperties(
  number: number,
  normalClass: string,
  specialClass: string,
  {linenospecial, style}: Context
): Properties {
  const special = linenospecial > 0 && number % linenospecial === 0
  if (!style) return classes(special ? specialClass : normalClass)

  const colours = special
    ? (style.specialLineNumbers ?? 'color: #000000; background-color: #ffffc0')
    : (style.lineNumbers ?? 'color: inherit; background-color: transparent')
  return styles(colours, 'padding-left: 5px; padding-right: 5px;')
}

function linkToLine(child: Child, number: number, context: Context): Child {
  if (!context.anchorlinenos) return child
  return h('a', {href: `#${context.lineanchors || context.linespans}-${number}`}, [child])
}

function styles(...parts: (string | false | undefined)[]): Properties {
  const style = parts.filter(Boolean).join('; ')
  return style ? {style} : {}
}

function h(tagName: string, properties: Properties, content: Child[]): Element {
  const children: ElementContent[] = []
  for (const child of content) {
    const last = children.at(-1)
    if (typeof child !== 'string') children.push(child)
    else if (last?.type === 'text') last.value += child
    else children.push({type: 'text', value: child})
  }
  return {type: 'element', tagName, properties, children}
}
