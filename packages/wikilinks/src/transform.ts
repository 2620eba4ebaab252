import {classProperties, eachParent, RepeatBudget, setProperties} from '@pymd/util'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import type {Settings} from './options.js'
import {pageTest, urlOf} from './url.js'

/** Make the step that gives wiki links their URLs and classes. */
export function resolveWikilinks(options: Settings): (tree: Root, file: VFile) => void {
  const exists = pageTest(options)

  return (tree, file) => {
    const meta = file.data.pymd?.meta
    const overridden = {
      ...options,
      baseUrl: meta?.wiki_base_url?.[0] ?? options.baseUrl,
      endUrl: meta?.wiki_end_url?.[0] ?? options.endUrl,
      htmlClass: meta?.wiki_html_class?.[0] ?? options.htmlClass
    }

    const size = overridden.baseUrl.length + overridden.endUrl.length + overridden.htmlClass.length
    const budget = new RepeatBudget(file, 'remark-wikilinks', 'further links ignore the header')

    eachParent(tree, (node) => {
      const target = node.type === 'link' && node.data?.wikilink
      if (!target) return
      const warn = (reason: string, ruleId: string): void => {
        file.message(reason, {place: node.position, source: 'remark-wikilinks', ruleId})
      }

      const settings = budget.allows(size, node) ? overridden : options
      const url = urlOf(target, settings)
      node.url = url ?? ''
      if (url === undefined) warn(`The base URL \`${settings.baseUrl}\` has no host`, 'base-url')

      const isMissing = target.page !== '' && !exists(target.page)
      if (isMissing) warn(`Page \`${target.page}\` does not exist`, 'missing-page')
      setProperties(
        node,
        classProperties(`${settings.htmlClass} ${isMissing ? settings.missingClass : ''}`)
      )
    })
  }
}
