import type {HtmlExtension} from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface CompileData {
    /** The header, which `metaHtml` leaves here. */
    pymdHeader?: {values: Record<string, string[]>; fenced: boolean}
  }
}

/** An extension for micromark that writes nothing for the header, not even its line endings. */
export function metaHtml(): HtmlExtension {
  return {
    enter: {
      pymdNode(token) {
        if (token._pymdNode?.type === 'meta') this.buffer()
      }
    },
    exit: {
      pymdNode(token) {
        if (token._pymdNode?.type !== 'meta') return
        this.resume()
        this.setData('slurpOneLineEnding', true)
        this.setData('pymdHeader', token._pymdNode)
      }
    }
  }
}
