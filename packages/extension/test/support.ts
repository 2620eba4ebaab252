import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {normalizeHtml} from '../../../test/support/html.js'
import remarkDialect from '../../dialect/dist/index.js'
import {defineExtension, element} from '../src/index.js'

export const modes = [
  ['CommonMark', []],
  ['dialect', [remarkDialect]]
]

export const pipeline = (...plugins) =>
  unified()
    .use(remarkParse)
    .use(plugins.flat())
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeStringify, {allowDangerousHtml: true})

/** HTML on one line. */
export const render = (text, ...plugins) =>
  normalizeHtml(String(pipeline(...plugins).processSync(text))).replaceAll('\n', '')

/** An extension with one processor. */
export const only = (stage, item, priority = 65, name = 'test') =>
  defineExtension({name, extend: (md) => md[stage].register(item, name, priority)})

export const boxProcessor = {
  test: (_, block) => /^:::(?:\n|$)/.test(block.text),
  run(parent, blocks, parser) {
    blocks.shiftLine()
    const content = blocks.takeUntil(/^:::$/)
    if (!content) return false
    const div = element('div')
    parent.children.push(div)
    parser.parseBlocks(div, content)
  }
}

export const box = only('blockProcessors', boxProcessor, 175, 'box')

export const wrapping = (pattern, tag, priority = 65) =>
  only(
    'inlinePatterns',
    {pattern, handleMatch: (_, {children}) => element(tag, {}, children(1))},
    priority,
    tag
  )

export const del = wrapping(/--(.+?)--/s, 'del')

/** Each node of these types, as the source that its position points at. */
export function spans(text, types, ...plugins) {
  const found = []
  const visit = (node) => {
    if (types.includes(node.type)) {
      const {start, end} = node.position
      const before = text.slice(0, start.offset).split(/\r\n?|\n/)
      if (start.line !== before.length || start.column !== before.at(-1).length + 1) {
        throw new Error(`The line or column of a ${node.type} disagrees with its offset`)
      }
      found.push(text.slice(start.offset, end.offset))
    }
    node.children?.forEach(visit)
  }
  visit(pipeline(...plugins).parse(text))
  return found
}
