import {addSteps, pymdData, stepPriority} from '@pymd/util'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'

/** Let the header that Astro or `withMeta` has taken off a page count as the page's `meta`. */
export function remarkFrontmatterAsMeta(this: Processor): Transformer<Root> {
  return addSteps(this, {
    name: 'astroFrontmatter',
    // After `meta` and `frontMatter`, and before the steps that read their result.
    priority: stepPriority.meta - 2,
    run(_, file) {
      const entries = entriesOf(file).map(([key, value]) => [key.toLowerCase(), toLines(value)])
      const data = pymdData(file)
      data.meta = {...Object.fromEntries(entries), ...data.meta}
    }
  })
}

function entriesOf(file: VFile): Array<[string, unknown]> {
  return Object.entries(file.data.astro?.frontmatter ?? {})
}

function toLines(value: unknown): string[] {
  return [value].flat().map((item) => {
    if (item instanceof Date) return item.toISOString()
    return typeof item === 'object' && item ? JSON.stringify(item) : String(item ?? '')
  })
}
