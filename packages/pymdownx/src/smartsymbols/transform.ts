import {eachParent, isAutolink, markLiteral, maskLiterals, splitText, textCopier} from '@pymd/util'
import type {PhrasingContent, Root, RootContent, Text} from 'mdast'
import type {VFile} from 'vfile'
import type {Settings} from './options.js'
import {type Found, symbolFinder} from './symbols.js'

const suffixSize = 'st'.length

/** Make the step that replaces typed symbols. */
export function replaceSymbols(settings: Settings): (tree: Root, file: VFile) => void {
  const find = symbolFinder(settings)

  return (tree, file) => {
    let source: string | undefined
    eachParent(tree, (parent) => {
      if (parent.data?.hName === 'abbr' || isAutolink(parent)) return false
      const siblings: RootContent[] = parent.children
      let result: RootContent[] | undefined
      for (let index = 0; index < siblings.length; index++) {
        const node = siblings[index] as RootContent
        const found = node.type === 'text' ? find(maskLiterals(node)) : undefined
        if (!found?.length) {
          result?.push(node)
          continue
        }
        source ??= String(file)
        result ??= siblings.slice(0, index)
        for (const piece of replaceIn(node as Text, found, source)) result.push(piece)
      }
      if (result) Object.assign(parent, {children: result})
      return true
    })
  }
}

function replaceIn(node: Text, found: Found[], source: string): PhrasingContent[] {
  const cuts = found.flatMap(({end, symbol}) => (symbol ? [] : [end - suffixSize, end]))
  let next = 0

  return splitText(node, cuts, source).flatMap((piece, index): PhrasingContent | [] => {
    const {position} = piece
    const place = position && {position: {start: {...position.start}, end: {...position.end}}}
    if (index % 2 === 1) {
      return {type: 'ordinalSuffix', children: [piece], data: {hName: 'sup'}, ...place}
    }

    const offset = cuts[index - 1] ?? 0
    const size = piece.value.length
    const copy = textCopier(piece)
    const result: Text = {type: 'text', value: '', ...place}
    let from = 0
    for (let item = found[next]; item && item.start < offset + size; item = found[++next]) {
      copy(result, from, item.start - offset)
      from = Math.min(item.end - offset, size)
      const typed = piece.value.slice(item.start - offset, from)
      const at = result.value.length
      result.value += item.symbol ?? typed
      // As in the reference, `smarty` does not see what is replaced here.
      markLiteral(result, at, typed)
    }
    copy(result, from, size)
    return result.value ? result : []
  })
}
