/// <reference types="node" />
import {createHash} from 'node:crypto'
import {element} from '@pymd/util'
import Anser from 'anser'
import type {ElementContent} from 'hast'
import type {RootContent} from 'mdast'
import {parseMarkdown} from './markdown.js'
import {formulaNode, hideFormulas, showFormulas} from './math.js'
import {literal} from './nodes.js'
import type {CellOutput, NotebookOptions} from './types.js'

type Show = (value: string, output: CellOutput, options: NotebookOptions) => RootContent[]

const imageEndings = new Map([
  ['image/svg+xml', 'svg'],
  ['image/png', 'png'],
  ['image/jpeg', 'jpg'],
  ['image/gif', 'gif'],
  ['image/webp', 'webp']
])

const image: Show = (_, {data, width, height}, options) => {
  const url = saveImage(data, options) ?? ''
  // An image's text is mostly a name such as `<Figure size 640x480>`, which describes nothing.
  const alt = data.get('text/plain')?.replace(/^\[?<.*/s, '') ?? ''
  return [{type: 'image', url, alt, data: {hProperties: {width, height}}}]
}

/** The forms that can be shown, from the best. */
const forms: Record<string, Show> = {
  'application/javascript': (code) => [{type: 'html', value: scriptOf(code)}],
  'text/html': (value) => [{type: 'html', value}],
  'text/markdown': (text) => parseMarkdown(text),
  'image/svg+xml': image,
  'text/vnd.mermaid': (value) => [{type: 'code', lang: 'mermaid', value}],
  'text/latex': latex,
  ...Object.fromEntries([...imageEndings.keys()].map((type) => [type, image])),
  'text/plain': (text) => [literal(text, element('pre', {}, coloured(text.trimEnd())))]
}

/** The nodes for the best form of an output. */
export function showOutput(output: CellOutput, options: NotebookOptions): RootContent[] {
  const types = [...output.data.keys()]
  const best = Object.keys(forms).find((type) => output.data.has(type))
  if (best === 'text/plain' && types.some((type) => type.includes('.widget-view'))) {
    options.warn?.('A widget is shown as its text')
  } else if (!best && types.length > 0) {
    options.warn?.(`An output of the type \`${types[0]}\` is left out`)
  }
  const value = best && output.data.get(best)
  return (best && value?.trim() && forms[best]?.(value, output, options)) || []
}

/** Publish the best image among some forms, and give its URL. */
export function saveImage(data: CellOutput['data'], options: NotebookOptions): string | undefined {
  for (const [type, ending] of imageEndings) {
    const value = data.get(type)
    if (!value) continue
    const isText = ending === 'svg' && value.includes('<')
    const bytes = Buffer.from(isText ? withNamespace(value) : value, isText ? 'utf8' : 'base64')
    const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 12)
    return options.saveImage(`${hash}.${ending}`, bytes)
  }
  return undefined
}

/** In a page, SVG needs no namespace. In a file it does. */
function withNamespace(svg: string): string {
  const namespace = 'xmlns="http://www.w3.org/2000/svg"'
  return (svg.includes('xmlns=') ? svg : svg.replace('<svg', `<svg ${namespace}`)).trimStart()
}

/** Such a script expects its output's `element`. */
function scriptOf(code: string): string {
  const safe = code.replace(/<(?=\/script|!--)/gi, '\\x3C')
  return `<script>var element = document.currentScript.parentElement;\n${safe}\n</script>`
}

function latex(source: string): RootContent[] {
  const {text, formulas} = hideFormulas(source.trim())
  const children =
    formulas.length > 0 ? showFormulas(text, formulas) : [formulaNode({tex: text, isDisplay: true})]
  return [{type: 'paragraph', children}]
}

/** A terminal's colours become classes such as `ansi-red`. Its other codes are dropped. */
function coloured(text: string): (ElementContent | string)[] {
  if (!text.includes('\u001B')) return [text]
  const pieces = Anser.ansiToJson(text, {use_classes: true, remove_empty: true})
  return pieces.map(({content, fg, decorations}) => {
    const className = [fg, decorations.includes('bold') && 'ansi-bold'].flatMap(
      (name) => name || []
    )
    return className.length > 0 ? element('span', {className}, [content]) : content
  })
}
