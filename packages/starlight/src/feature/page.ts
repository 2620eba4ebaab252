// What a page needs is kept in its own result, so that a page can be rendered once and stored.
import type {Entry} from '@pymd/astro'
import type {Nodes, Root} from 'hast'
import {raw} from 'hast-util-raw'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {changeElements} from './tree.js'
import type {ActiveFeature, Visit} from './types.js'

type Frontmatter = Record<string, unknown> & {pymdFeatures?: string[]}

/** Keep values with the page, in its entry's `rendered.metadata.frontmatter`. */
export function record(file: VFile, values: Frontmatter): void {
  const data = file.data as {astro?: {frontmatter?: Frontmatter}}
  data.astro ??= {}
  data.astro.frontmatter = {...data.astro.frontmatter, ...values}
}

/** Send a feature's style and script with this page. */
export function useFeature(file: VFile, name: string): void {
  const used = (file.data as {astro?: {frontmatter?: Frontmatter}}).astro?.frontmatter?.pymdFeatures
  if (!used?.includes(name)) record(file, {pymdFeatures: [...(used ?? []), name]})
}

export function usedFeatures({rendered}: Entry): string[] {
  return (rendered?.metadata?.frontmatter as Frontmatter | undefined)?.pymdFeatures ?? []
}

/** Parse the page's raw HTML, if it has any, and show each element to the features. */
export function rehypeElements(this: Processor, features: ActiveFeature[]): Transformer<Root> {
  // Astro's last plugin would parse each page whole, and with this one there is nothing left for it.
  const [last] = this.attachers.findLast(([{name}]) => name === 'rehypeRaw') ?? []
  if (last) this.use(last, false)
  const visitors = features.filter(({element}) => element)
  return (given, file) => {
    const tree = hasRawTags(given) ? (raw(given, {file}) as Root) : given
    let current = ''
    const visit: Visit = {parent: tree, index: 0, file, use}
    changeElements(tree, (node, parent, index) => {
      visit.parent = parent
      visit.index = index
      for (const {name, element} of visitors) {
        current = name
        const changed = element?.(node, visit)
        if (changed) return changed
      }
      return undefined
    })
    return tree

    function use(): void {
      useFeature(file, current)
    }
  }
}

function hasRawTags(node: Nodes): boolean {
  if (node.type === 'raw') return /<[a-z/]/i.test(node.value)
  return 'children' in node && node.children.some(hasRawTags)
}
