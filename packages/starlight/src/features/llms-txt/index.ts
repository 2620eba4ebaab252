import {element} from '@pymd/util'
import type {Element} from 'hast'
import {toString as toText} from 'hast-util-to-string'
import {hasPlugin} from '../../feature/plugins.js'
import {childElements, hasClass} from '../../feature/tree.js'
import type {Feature} from '../../feature/types.js'

/** `starlight-llms-txt` turns pages' HTML back into Markdown, and passes over `data-mdast="ignore"`. */
export const llmsTxt: Feature = {
  name: 'llms-txt',
  setup({own}) {
    if (!hasPlugin(own, 'starlight-llms-txt')) return undefined
    return {
      element(node) {
        if (hasClass(node, 'tabbed-set')) nameTabs(node)
        return undefined
      }
    }
  }
}

/** Buttons would read as checkboxes, and all labels as one word. Each tab gets its own, unseen. */
function nameTabs(set: Element): void {
  const children = childElements(set)
  const inside = (name: string): Element[] =>
    children.filter((node) => hasClass(node, name)).flatMap(childElements)
  const isAlternate = hasClass(set, 'tabbed-alternate')
  const labels = (isAlternate ? inside('tabbed-labels') : children).filter(
    ({tagName}) => tagName === 'label'
  )
  const contents = children.filter((node) => hasClass(node, 'tabbed-content'))
  const tabs = isAlternate ? inside('tabbed-content') : contents

  for (const node of children) if (!contents.includes(node)) node.properties.dataMdast = 'ignore'
  for (const [index, label] of labels.entries()) {
    const properties = {hidden: true, dataPagefindIgnore: ''}
    tabs[index]?.children.unshift(element('strong', properties, [toText(label).trim()]))
  }
}
