import hljs, {type HLJSApi} from 'highlight.js'

/** `#highlight.js` for bundlers and browsers, which need an import that they can see. */
export function loadHighlightJs(): HLJSApi {
  return hljs
}
