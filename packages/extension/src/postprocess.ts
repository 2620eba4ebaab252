import {describeValue} from '@pymd/util'
import type {Processor} from 'unified'
import type {Node, Parent} from 'unist'
import type {VFile} from 'vfile'
import type {Registry} from './registry.js'
import type {Postprocessor, RankedPostprocessor} from './types.js'

const hastTypes = new Set(['comment', 'doctype', 'element', 'raw', 'text'])

/** Runs the postprocessors on what a processor's compiler returns, or says why it cannot. */
export class Postprocessing {
  constructor(private readonly processor: Processor) {}

  private get list(): RankedPostprocessor[] {
    return this.processor.data('pymdPostprocessors') ?? []
  }

  publish(registry: Registry<Postprocessor>): void {
    const list = registry.entries().map(({item, name, priority}) => ({
      priority,
      run(html: string, file: VFile): string {
        const result = item.run(html, file)
        if (typeof result === 'string') return result
        throw new TypeError(
          `Postprocessor \`${name}\` must return a string, not ${describeValue(result)}`
        )
      }
    }))
    this.processor.data('pymdPostprocessors', list)
  }

  /** Called from a transformer, which is the last chance to warn where nothing compiles. */
  checkCompiler(file: VFile): void {
    if (!this.processor.compiler && this.list.length > 0) warn(file)
  }

  wrapCompiler(): void {
    const {compiler, parser} = this.processor
    if (!compiler || this.list.length === 0) return

    // An empty tree does not show what kind it is, but the parser's own is Markdown.
    const emptyMarkdown = new WeakSet<Node>()
    if (parser) {
      this.processor.parser = (document, file) => {
        const tree = parser(document, file)
        if ((tree as Parent).children.length === 0) emptyMarkdown.add(tree)
        return tree
      }
    }

    this.processor.compiler = (tree, file) => {
      const result = compiler(tree, file)
      if (typeof result === 'string' && isHast(tree) && !emptyMarkdown.has(tree)) {
        return this.list.reduce((html, postprocessor) => postprocessor.run(html, file), result)
      }
      warn(file)
      return result
    }
  }
}

function isHast(tree: Node): boolean {
  return tree.type === 'root' && (tree as Parent).children.every(({type}) => hastTypes.has(type))
}

function warn(file: VFile): void {
  file.message(
    'Postprocessors did not run, as this processor does not compile to HTML: ' +
      'add `remark-rehype` and `rehype-stringify`, or use a tree processor',
    {source: 'pymd-extension', ruleId: 'postprocessors-skipped'}
  )
}
