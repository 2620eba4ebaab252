import {aroundRoot} from '@pymd/util'
import type {Options} from 'mdast-util-to-markdown'
import {type Meta, parseMeta} from './header.js'

/** An extension for `mdast-util-to-markdown`. */
export function metaToMarkdown(): Options {
  const guard = aroundRoot('meta', (_, write, tree) => {
    const text = write()
    const first = tree.children[0]?.type
    // A blank first line keeps a paragraph such as `Note: this` from becoming a header.
    const looksLikeHeader = text.startsWith('---') || parseMeta(text).offset > 0
    return looksLikeHeader && first !== 'meta' && first !== 'yaml' ? `\n${text}` : text
  })
  return {extensions: [guard], handlers: {meta}}
}

function meta({values, fenced, source = ''}: Meta): string {
  const isAsTyped =
    source.startsWith('---') === fenced &&
    JSON.stringify(parseMeta(source).values) === JSON.stringify(values)
  if (isAsTyped) return source

  const typedKeys = new Map(
    Array.from(source.matchAll(/^ {0,3}([\w-]+):/gm), ([, key = '']) => [key.toLowerCase(), key])
  )
  const lines = Object.entries(values).flatMap(([key, list]) =>
    list.map((value, index) =>
      index > 0 && value ? `    ${value}` : `${typedKeys.get(key) ?? key}: ${value}`.trimEnd()
    )
  )
  return (fenced ? ['---', ...lines, '---'] : lines).join('\n')
}
