/// <reference types="node" />
import {createRequire} from 'node:module'
import type {HLJSApi} from 'highlight.js'

/** `#highlight.js` for Node, which loads it only once there is code to highlight. */
export function loadHighlightJs(): HLJSApi {
  const require = createRequire(import.meta.url)
  return require('highlight.js')
}
