import {eachNode, eachParent, type Line, relocate} from '@pymd/util'
import type {Nodes, Parent, Root, RootContent} from 'mdast'
import {fromMarkdown, type Options} from 'mdast-util-from-markdown'
import type {Extension, ParseContext} from 'micromark-util-types'
import type {Source} from '../positions.js'
import {startOf} from '../tree.js'
import {Excerpt} from './excerpt.js'

/** What plugins leave in `processor.data()` for `remark-parse`. */
export interface ParserData {
  micromarkExtensions?: Extension[]
  fromMarkdownExtensions?: Options['mdastExtensions']
}

/** Where micromark, GFM and our footnotes keep the labels that references may use. */
interface Labels {
  defined: string[]
  gfmFootnotes: string[]
  pymdLabels: Set<string>
}

const blockConstructs = `blockQuote codeFenced codeIndented definition headingAtx htmlFlow list
  setextUnderline thematicBreak`.split(/\s+/)

/** Parses parts of one document with micromark, as if they stood in it. */
export class Fragments {
  private readonly labels: Labels = {defined: [], gfmFootnotes: [], pymdLabels: new Set()}
  private readonly known = new Set<string>()
  private readonly parsed: Array<{labelCount: number; again(): Root; leaves: Map<string, Parent>}> =
    []

  constructor(
    private readonly source: Source,
    private readonly data: ParserData
  ) {}

  /** Take note of the whole document's tree, before anything changes it. */
  start(tree: Root): void {
    this.record(tree, this.source.text, () => this.fromMarkdown(this.source.text, []))
  }

  blocks(lines: Line[]): RootContent[] {
    return this.parse(lines, [])
  }

  /** Text as one paragraph, whatever it looks like. */
  paragraph(lines: Line[]): Parent | undefined {
    const names = (this.data.micromarkExtensions ?? [])
      .flatMap(({contentInitial, document, flow}) => [contentInitial, document, flow])
      .flatMap((constructs) => Object.values(constructs ?? {}).flat())
      .flatMap((construct) => construct?.name ?? [])
    const text = lines.filter((line) => line.text)
    return this.parse(text, [...blockConstructs, ...names]).find((node) => 'children' in node)
  }

  /** A definition that was hidden in a processor's block also serves the text parsed before it. */
  finish(): void {
    for (const {labelCount, again, leaves} of this.parsed) {
      if (labelCount === this.known.size) continue
      eachLeaf(again(), (key, {children}) => {
        const old = leaves.get(key)?.children
        if (!old) return
        // In place: `parseInline` has handed this list on.
        old.length = 0
        for (const child of children) old.push(child)
      })
    }
  }

  private parse(lines: Line[], disabled: string[]): RootContent[] {
    const excerpt = new Excerpt(lines, this.source)
    const parse = (): Root => {
      // After a blank line, nothing is taken for front matter.
      const tree = this.fromMarkdown(`\n${excerpt.text}`, disabled)
      relocate(tree, this.source, (offset) => excerpt.offset(Math.max(0, offset - 1)))
      return tree
    }
    const tree = parse()
    this.record(tree, excerpt.text, parse)
    return tree.children
  }

  private fromMarkdown(text: string, disabled: string[]): Root {
    const {labels, data} = this
    const shareLabels: Extension = {
      disable: {null: disabled},
      document: {
        null: {
          tokenize(_effects, _ok, nok) {
            Object.assign<ParseContext, Labels>(this.parser, labels)
            return nok
          }
        }
      }
    }
    return fromMarkdown(text, {
      extensions: [...(data.micromarkExtensions ?? []), shareLabels],
      mdastExtensions: data.fromMarkdownExtensions
    })
  }

  private record(tree: Root, text: string, again: () => Root): void {
    if (!text.includes('[')) return
    eachNode(tree, (node) => this.learn(node))
    const leaves = new Map<string, Parent>()
    eachLeaf(tree, (key, node) => leaves.set(key, node))
    this.parsed.push({labelCount: this.known.size, again, leaves})
  }

  private learn(node: Nodes): void {
    if (node.type !== 'definition' && node.type !== 'footnoteDefinition') return
    this.known.add(`${node.type} ${node.label}`)
    const {defined, gfmFootnotes, pymdLabels} = this.labels
    ;(node.type === 'definition' ? defined : gfmFootnotes).push(node.identifier.toUpperCase())
    if (node.type === 'footnoteDefinition')
      pymdLabels.add(`footnote:${node.label ?? node.identifier}`)
  }
}

/** Visit the outermost nodes that hold text, with a key that is the same in every parse. */
function eachLeaf(tree: Root, visit: (key: string, node: Parent) => void): void {
  eachParent(tree, (node) => {
    const isLeaf =
      /^(?:heading|paragraph|tableCell)$/.test(node.type) ||
      node.children.some(({type}) => type === 'text' || type.endsWith('Reference'))
    if (isLeaf) visit(`${node.type} ${startOf(node)}`, node)
    return !isLeaf
  })
}
