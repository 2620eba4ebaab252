import type {Parent} from 'mdast'
import type {ContentMode} from '../core/kind.js'

/** `/// html | name`. In modes `raw` and `html`, its only child is a `rawText` or an `html`. */
export interface HtmlBlock extends Parent {
  type: 'htmlBlock'
  name: string
  mode: ContentMode
}

declare module 'mdast' {
  interface BlockContentMap {
    htmlBlock: HtmlBlock
  }
  interface RootContentMap {
    htmlBlock: HtmlBlock
  }
}
