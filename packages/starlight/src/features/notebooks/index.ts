import {hasClass} from '../../feature/tree.js'
import type {Feature} from '../../feature/types.js'

/** The look of the cells that the plugin `mkdocs-jupyter` makes. */
export const notebooks: Feature = {
  name: 'notebooks',
  setup: () => ({
    element(node, {use}) {
      if (hasClass(node, 'notebook-cell') || hasClass(node, 'notebook-source')) use()
      return undefined
    }
  })
}
