import type {Feature} from '../../feature/types.js'
import {rehypeCodeMeta, rehypeLineNumbers, toCodeBlock} from './markup.js'

export const code: Feature = {
  name: 'code',
  setup: () => ({
    // Expressive Code would take a first comment that looks like a path out of the code.
    starlight: {expressiveCode: {frames: {extractFileNameFromCode: false}}},
    firstRehypePlugins: [rehypeCodeMeta],
    element: toCodeBlock,
    lastRehypePlugins: [rehypeLineNumbers]
  })
}
