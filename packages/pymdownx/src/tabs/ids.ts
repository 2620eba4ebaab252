import {eachNode, headingText, RepeatBudget, toSlugify, UniqueIds} from '@pymd/util'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import type {TabTitle} from './nodes.js'
import type {Settings} from './options.js'

/** Makes ids from the titles of one document's tabs. */
export class TabSlugs {
  private readonly ids = new UniqueIds()
  private readonly budget: RepeatBudget

  constructor(tree: Root, file: VFile) {
    this.budget = new RepeatBudget(file, 'remark-tabbed', "further tabs get no heading's id")
    eachNode(tree, (node) => {
      const id = node.data?.hProperties?.id
      if (id !== undefined && id !== null) this.ids.reserve(String(id))
    })
  }

  take(title: TabTitle, headingId: string, settings: Settings): string {
    const {slugify, separator, combineHeaderSlug} = settings
    const slug = slugify ? toSlugify(slugify)(headingText(title), separator) : ''
    // The id is written twice.
    const combines =
      combineHeaderSlug && headingId && this.budget.allows(2 * headingId.length, title)
    return this.ids.take(combines ? headingId + separator + slug : slug)
  }
}
