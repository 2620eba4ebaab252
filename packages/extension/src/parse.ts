import {addExtensions, dialectRules, literalsFromMarkdown} from '@pymd/util'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {CommonMarkBlocks} from './block/commonmark.js'
import {dialectBlockRules} from './block/dialect.js'
import {Fragments, type ParserData} from './block/fragments.js'
import {dialectInlineRules} from './inline/dialect.js'
import {compilePatterns} from './inline/match.js'
import {matchInTree} from './inline/tree.js'
import {Source} from './positions.js'
import type {Stages} from './types.js'

/** Make block processors and inline patterns a part of parsing, so that every transformer sees their result. */
export function wrapParser(processor: Processor, stages: Stages): void {
  const {parser} = processor
  const data = processor.data() as ParserData
  const blockProcessors = stages.blockProcessors.entries()
  const patterns = compilePatterns(stages.inlinePatterns)
  if (!parser || blockProcessors.length + patterns.length === 0) return

  // The dialect's rules do not get the file. Parsing is synchronous, so this can hand it over.
  let current: VFile | undefined
  const currentFile = (): VFile => current as VFile
  const isDialect = hasDialect(data)
  if (isDialect) {
    const blocks = dialectBlockRules(blockProcessors, patterns, currentFile)
    const inlines = dialectInlineRules(patterns, currentFile)
    addExtensions(processor, {syntax: {pymd: dialectRules({name: 'extensions', blocks, inlines})}})
  } else if (patterns.length > 0) {
    addExtensions(processor, {fromMarkdown: literalsFromMarkdown()})
  }

  processor.parser = (document, file) => {
    const outer = current
    let tree: Root
    try {
      current = file
      tree = parser(document, file) as Root
    } finally {
      current = outer
    }

    if (!isDialect) {
      // micromark's offsets do not count a byte-order mark.
      const source = new Source(document.replace(/^\uFEFF/, ''))
      if (blockProcessors.length > 0) {
        new CommonMarkBlocks(source, new Fragments(source, data), blockProcessors, file).run(tree)
      }
      matchInTree(tree, patterns, source.text, file)
    }
    return tree
  }
}

function hasDialect({micromarkExtensions = []}: ParserData): boolean {
  return micromarkExtensions.some(({document}) =>
    [document?.null ?? []].flat().some(({name}) => name === 'pymdDocument')
  )
}
