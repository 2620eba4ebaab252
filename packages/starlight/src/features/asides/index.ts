import type {Feature} from '../../feature/types.js'
import {rehypeAsides, remarkAsides} from './markup.js'

export const asides: Feature = {
  name: 'asides',
  setup: () => ({remarkPlugins: [remarkAsides], firstRehypePlugins: [rehypeAsides]})
}
