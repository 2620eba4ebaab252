import {featureFile} from '../../feature/assets.js'
import type {Feature} from '../../feature/types.js'

/** The table of contents. */
export const contents: Feature = {
  name: 'contents',
  setup: () => ({middleware: featureFile('contents', 'middleware.js')})
}
