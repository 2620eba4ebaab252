// Expressive Code takes each `<pre>` that holds only a `<code>`, and reads that one's first text,
// its `language-` class and its `metastring`. It drops all else.
import {shikiName} from '@pymd/highlighter/languages'
import {element, parseLineList} from '@pymd/util'
import type {Element, Root} from 'hast'
import type {Transformer} from 'unified'
import {changeElements, childElements, classesOf} from '../../feature/tree.js'

const languagePrefix = 'language-'

/** The `<code>` of a block that Expressive Code would take. */
export function codeOf({tagName, children}: Element): Element | undefined {
  const [code] = children
  const isBlock = tagName === 'pre' && children.length === 1 && code?.type === 'element'
  return isBlock && code.tagName === 'code' ? code : undefined
}

export function languageOf(code: Element): string | undefined {
  const name = classesOf(code).find((one) => one.startsWith(languagePrefix))
  return name?.slice(languagePrefix.length)
}

/** Keep a fence's options in an attribute, which outlasts `rehype-raw`. */
export function rehypeCodeMeta(): Transformer<Root> {
  return (tree) =>
    changeElements(tree, (node) => {
      const code = codeOf(node)
      if (!code?.data?.meta) return
      // `fenced_code` leaves the marked lines as they were written.
      code.properties.metastring = code.data.meta.replace(
        /(?<!\S)hl_lines="([^"]*)"/,
        (_, lines: string) => `{${parseLineList(lines)}}`
      )
    })
}

/** Give code blocks Shiki's language names, and a wrapper for what they must keep. */
export function toCodeBlock(pre: Element): Element | undefined {
  const code = codeOf(pre)
  if (!code) return undefined
  if (code.children.length === 0) code.children.push({type: 'text', value: ''})
  if (code.children.some(({type}) => type !== 'text')) {
    // Code with markup of the author's stays as it is.
    pre.children.push({type: 'text', value: ''})
    return pre
  }

  const language = languageOf(code)
  const others = [pre, code].flatMap(classesOf).filter((one) => !one.startsWith(languagePrefix))
  const id = pre.properties.id ?? code.properties.id
  const dataFirstLine = firstLineOf(String(code.properties.metastring ?? ''))
  code.properties.className = language ? [languagePrefix + shikiName(language)] : []
  return id || dataFirstLine || others.length > 0
    ? element('div', {id, className: ['pymd-code', ...others], dataFirstLine}, [pre])
    : pre
}

function firstLineOf(meta: string): string | undefined {
  const options = meta.replace(/"[^"]*"|'[^']*'/g, '')
  if (!/(?<!\S)showLineNumbers(?!\S)/.test(options)) return undefined
  return /(?<!\S)startLineNumber=(\d+)/.exec(options)?.[1] ?? '1'
}

/**
 * Number the lines that Expressive Code has made. Its own plugin for that would have to match its
 * version, and given as an option, it would break the `<Code>` component.
 */
export function rehypeLineNumbers(): Transformer<Root> {
  return (tree) =>
    changeElements(tree, (block) => {
      const {dataFirstLine} = block.properties
      if (dataFirstLine === undefined || !classesOf(block).includes('pymd-code')) return undefined
      let number = Number(dataFirstLine)
      changeElements(block, (line) => {
        if (!classesOf(line).includes('ec-line')) return undefined
        const label = element('div', {className: ['ln'], ariaHidden: 'true'}, [String(number++)])
        const gutter = element('div', {className: ['gutter'], dataPagefindIgnore: ''}, [label])
        const hasGutter = childElements(line).some((part) => classesOf(part).includes('gutter'))
        if (!hasGutter) line.children.unshift(gutter)
        return line
      })
      block.properties.style = `--pymd-digits: ${String(number - 1).length}ch`
      return block
    })
}
