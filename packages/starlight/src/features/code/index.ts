import type {Feature} from '../../feature/types.js'
import {diffAlias, prepareBlock, rehypeCodeMeta} from './block.js'
import {rehypeFinishBlocks} from './finish.js'

/** Code blocks are Expressive Code's, without its changes to the code. */
export const code: Feature = {
  name: 'code',
  setup: () => ({
    starlight: {
      expressiveCode: {
        frames: {extractFileNameFromCode: false, removeCommentsWhenCopyingTerminalFrames: false},
        shiki: {langAlias: {[diffAlias]: 'diff'}},
        tabWidth: 0
      }
    },
    firstRehypePlugins: [rehypeCodeMeta],
    element: prepareBlock,
    lastRehypePlugins: [rehypeFinishBlocks]
  })
}
