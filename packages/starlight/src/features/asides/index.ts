import type {Feature} from '../../feature/types.js'
import {finishAside, remarkAsides} from './markup.js'

/** Admonitions and details, as Starlight's asides. */
export const asides: Feature = {
  name: 'asides',
  setup: () => ({remarkPlugins: [remarkAsides], element: finishAside})
}
