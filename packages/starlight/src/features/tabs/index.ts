import {lists, themeOf} from '../../config/settings.js'
import {hasClass} from '../../feature/tree.js'
import type {Feature} from '../../feature/types.js'

/** Links to tabs, and tabs that switch together. Without script, a set still switches. */
export const tabs: Feature = {
  name: 'tabs',
  setup({site}) {
    const isLinked = lists(themeOf(site).features, 'content.tabs.link')
    return {
      element(node, {use}) {
        const isSet = hasClass(node, 'tabbed-set')
        if (isSet && isLinked) node.properties.dataLinked = ''
        // A link may lead into closed details too.
        if (isSet || node.tagName === 'details') use()
        return undefined
      }
    }
  }
}
