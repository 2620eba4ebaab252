import {isRecord} from '@pymd/util'
import {extraOf, lists, themeOf} from '../../config/settings.js'
import type {Feature} from '../../feature/types.js'
import {annotate} from './markup.js'

/** Material's annotations: a marker such as `(1)` stands for an item of the list after its block. */
export const annotations: Feature = {
  name: 'annotations',
  setup({site}) {
    const {annotate: tokens} = extraOf(site)
    const settings = {
      takesAllCode: lists(themeOf(site).features, 'content.code.annotate'),
      tokens: new Map(Object.entries(isRecord(tokens) ? tokens : {}))
    }
    return {element: (node, visit) => annotate(node, visit, settings)}
  }
}
