import {classProperties, eachNode, headingText, RepeatBudget, setProperties} from '@pymd/util'
import type {Link, Nodes, Root, TableRow} from 'mdast'
import type {VFile} from 'vfile'
import type {Settings} from './options.js'
import {imageUrl, pageTest, type SectionId, urlOf} from './url.js'

const source = 'remark-wikilinks'

/**
 * Make the step that gives wiki links their URLs and classes. It returns the links to sections of
 * the same page, whose ids are not known yet.
 */
export function resolveWikilinks(
  options: Settings,
  sectionId: SectionId
): (tree: Root, file: VFile) => Link[] {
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
    const budget = new RepeatBudget(file, source, 'further links ignore the header')
    const local: Link[] = []
    const warn = (node: Nodes, reason: string, ruleId: string): void => {
      file.message(reason, {place: node.position, source, ruleId})
    }

    eachNode(tree, (node) => {
      if (node.type === 'tableRow' && options.extended) {
        for (const cell of splitLinks(node)) {
          warn(cell, 'The table splits this wiki link; write its `|` as `\\|`', 'split-by-table')
        }
      }
      if ((node.type !== 'link' && node.type !== 'image') || !node.data?.wikilink) return
      const target = node.data.wikilink

      const settings = budget.allows(size, node) ? overridden : options
      const url =
        node.type === 'link' ? urlOf(target, settings, sectionId) : imageUrl(target, settings)
      node.url = url ?? ''
      if (url === undefined)
        warn(node, `The base URL \`${settings.baseUrl}\` has no host`, 'base-url')
      if (node.type === 'image') return

      if (target.page === '' && target.section) local.push(node)
      const isMissing = target.page !== '' && !exists(target.page)
      if (isMissing) warn(node, `Page \`${target.page}\` does not exist`, 'missing-page')
      setProperties(
        node,
        classProperties(`${settings.htmlClass} ${isMissing ? settings.missingClass : ''}`)
      )
    })
    return local
  }
}

/** The cells that end in the first half of a link. GFM cuts a row before it reads any text. */
function splitLinks({children: cells}: TableRow): Nodes[] {
  return cells.filter((cell, index) => {
    const last = cell.children.at(-1)
    if (last?.type !== 'text' || !/\[\[[^[\]]+$/.test(last.value)) return false
    const next = cells[index + 1]
    return next && /^[^[\]]+\]\]/.test(headingText(next))
  })
}
