import {
  type BlockParser,
  dialectRules,
  isForeignConstruct,
  type LineReader,
  lineConstruct
} from '@pymd/util'
import type {Parent} from 'mdast'
import {codes} from 'micromark-util-symbol'
import type {Extension, TokenizeContext} from 'micromark-util-types'
import {HeaderReader, readHeader} from './header.js'

const constructName = 'pymdMeta'

function createReader(context: TokenizeContext): LineReader | undefined {
  const {line, column} = context.now()
  if (line !== 1 || column !== 1) return undefined

  const reader = new HeaderReader()
  const dashIsTaken = [context.parser.constructs.flow[codes.dash] ?? []]
    .flat()
    .some(isForeignConstruct)
  return {
    read(text) {
      // A header is no paragraph, so a list that starts with any number may follow it.
      context.currentConstruct = undefined
      return reader.read(text) && !(reader.fenced && dashIsTaken)
    },
    finish: () =>
      reader.hasKeys ? [{node: reader.toNode(), start: 0, end: reader.length}] : undefined
  }
}

/** Only the first line can open a header, so no later line should pay for the attempt. */
function retire({parser}: TokenizeContext): void {
  const {flowInitial} = parser.constructs
  flowInitial.null = [flowInitial.null ?? []].flat().filter(({name}) => name !== constructName)
}

function header(root: Parent, parser: BlockParser): number {
  const {text} = parser
  // Someone else's construct for `-` is front matter, as that of `remark-frontmatter`.
  if (text.startsWith('---') && parser.hasForeignFlow('-')) return 0

  const reader = new HeaderReader()
  const bodyStart = readHeader(text, reader)
  // The reference also drops an opener that no key follows.
  if (!reader.hasKeys && !/^-{3,} *(?:\n|$)/.test(text)) return 0
  parser.appendAside(root, reader.toNode(), 0, reader.length)
  return bodyStart
}

/** An extension for micromark. `isTaken` says that the host has read this document's header. */
export function meta(isTaken: () => boolean = () => false): Extension {
  const construct = lineConstruct({name: constructName}, (context) => {
    retire(context)
    return isTaken() ? undefined : createReader(context)
  })
  return {
    flowInitial: {null: construct},
    pymd: dialectRules({
      name: 'meta',
      header: (root, parser) => (isTaken() ? 0 : header(root, parser))
    })
  }
}
