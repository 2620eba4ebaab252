import {classesOf} from '../../feature/tree.js'
import type {Feature} from '../../feature/types.js'

export const tabs: Feature = {
  name: 'tabs',
  setup: () => ({
    element(node, {use}) {
      if (node.tagName === 'details' || classesOf(node).includes('tabbed-set')) use()
      return undefined
    }
  })
}
