import type {PluginContext} from '@pymd/site'
import {eachNode, escapeText} from '@pymd/util'
import type {List, ListItem, Nodes, Root} from 'mdast'
import type {Item} from './items.js'

const marker = '<!--nav-->'

/** The items of a file's last list, or of the first one after `<!--nav-->`. */
export function readList(
  {text: whole, file}: {text: string; file: string},
  parse: (text: string) => Root,
  report: PluginContext['report']
): Item[] | undefined {
  const lines = whole.split('\n')
  const start = lines.findLastIndex((line) => line.trim() === marker) + 1
  const text = '\n'.repeat(start) + lines.slice(start).join('\n')
  const tree = parse(text)
  const urls = new Map<string, string>()
  eachNode(tree, (node) => {
    if (node.type === 'definition') urls.set(node.identifier, node.url)
  })
  const list = tree.children.filter((node) => node.type === 'list').at(start ? 0 : -1)
  return list && itemsOf(list)

  function itemsOf({children}: List): Item[] {
    return children.flatMap(readItem)
  }

  function readItem(item: ListItem): Item[] {
    const place = {file, line: item.position?.start.line}
    const nested = item.children.find((node) => node.type === 'list')
    const inline = item.children
      .filter((node) => node !== nested)
      .flatMap((node): Nodes[] => (node.type === 'paragraph' ? node.children : [node]))
      .filter((node) => !/^\s*$|^<!--/.test(sourceOf(node)))
    const [first] = inline
    const url = first && urlOf(first)

    if (first && url !== undefined && inline.length === 1) {
      const link = {title: textOf(first), target: url, place}
      if (!nested) return [link]
      return [{title: link.title, items: [{...link, title: null}, ...itemsOf(nested)]}]
    }
    const source = inline.map(sourceOf).join('').trim()
    if (first && nested)
      return [{title: inline.map(textOf).join('').trim(), items: itemsOf(nested)}]
    if (url === undefined && source.includes('*'))
      return [{title: null, target: withoutEscapes(source), place}]

    const reason = 'The item is left out: it must be one link, a wildcard, or a title above a list'
    report({ruleId: 'invalid-nav-file', reason, loss: 'navigation', ...place})
    return nested ? itemsOf(nested) : []
  }

  function urlOf(node: Nodes): string | undefined {
    if (node.type === 'linkReference') return urls.get(node.identifier)
    return node.type === 'link' ? node.url : undefined
  }

  function sourceOf({position}: Nodes): string {
    return text.slice(position?.start.offset, position?.end.offset ?? 0)
  }

  /** A title is HTML, so references and tags stay as they are typed. */
  function textOf(node: Nodes): string {
    if (node.type === 'text') return withoutEscapes(sourceOf(node))
    if (node.type === 'inlineCode') return escapeText(node.value)
    if ('children' in node) return node.children.map(textOf).join('')
    return 'value' in node ? node.value : ''
  }
}

function withoutEscapes(source: string): string {
  return source.replace(/\\([\\`*_{}[\]()>#+.!-])/g, '$1')
}
