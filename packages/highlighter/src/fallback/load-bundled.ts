// `#highlight.js` for browsers and for tools that take only ES modules.
import hljs, {type HLJSApi, type LanguageFn} from 'highlight.js'

export function loadCore(): HLJSApi {
  return hljs
}

export function hasGrammar(name: string): boolean {
  return hljs.listLanguages().includes(name)
}

export function loadGrammar(name: string): LanguageFn | undefined {
  return hljs.getLanguage(name)?.rawDefinition
}
