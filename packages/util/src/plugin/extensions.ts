import type {Nodes} from 'mdast'
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import type {Construct, Extension} from 'micromark-util-types'
import type {Processor} from 'unified'
import {useLast} from './use-last.js'

export interface Extensions {
  syntax?: Extension
  fromMarkdown?: FromMarkdownExtension | FromMarkdownExtension[]
  toMarkdown?: ToMarkdownExtension
}

/** Hand extensions to `remark-parse` and `remark-stringify`. */
export function addExtensions(processor: Processor, extensions: Extensions): void {
  // Declaring these fields here would clash with the declarations of the two packages.
  const data = processor.data() as Record<string, unknown[] | undefined>
  const add = (field: string, extension: unknown): void => {
    if (extension) data[field] = [...(data[field] ?? []), extension]
  }
  add('micromarkExtensions', extensions.syntax)
  add('fromMarkdownExtensions', extensions.fromMarkdown)
  add('toMarkdownExtensions', extensions.toMarkdown)
}

/** Like `addExtensions`, but after all other plugins, so that these handlers beat `remark-gfm`'s. */
export function addExtensionsLast(processor: Processor, extensions: Extensions): void {
  useLast(processor, () => {
    addExtensions(processor, extensions)
    return undefined
  })
}

/** Compile `pymdNode` tokens, which bring their node along. */
export function nodesFromMarkdown(): FromMarkdownExtension {
  return {
    enter: {
      pymdNode(token) {
        this.enter(token._pymdNode as Nodes, token)
      }
    },
    exit: {
      pymdNode(token) {
        // GFM's task lists finish their work when a paragraph ends.
        const exitParagraph = token._pymdNode?.type === 'paragraph' && this.config.exit.paragraph
        if (exitParagraph) exitParagraph.call(this, token)
        else this.exit(token)
      }
    }
  }
}

const commonMarkConstructs = new Set(
  `attention autolink blockQuote characterEscape characterReference codeFenced codeIndented
   codeText definition hardBreakEscape headingAtx htmlFlow htmlText labelEnd labelStartImage
   labelStartLink lineEnding list setextUnderline thematicBreak`.split(/\s+/)
)

/** Whether a construct is neither micromark's nor ours. The names of ours start with `pymd`. */
export function isForeignConstruct({name = ''}: Construct): boolean {
  return !commonMarkConstructs.has(name) && !name.startsWith('pymd')
}
