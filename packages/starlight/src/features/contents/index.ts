import {featureFile} from '../../feature/assets.js'
import type {Feature} from '../../feature/types.js'

/** The table of contents. */
export const contents: Feature = {
  name: 'contents',
  setup: () => ({
    // An entry has only the headings that MkDocs listed.
    starlight: {tableOfContents: {maxHeadingLevel: 6}},
    middleware: featureFile('contents', 'middleware.js')
  })
}
