import type {HLJSApi, Mode} from 'highlight.js'
import {loadHighlightJs} from '#highlight.js'

let instance: HLJSApi | undefined

/** A highlight.js of our own, so that its settings and those of the application stay apart. */
export function highlighter(): HLJSApi {
  if (instance) return instance

  const shared = loadHighlightJs()
  instance = shared.newInstance()
  instance.configure({classPrefix: ''})
  for (const name of shared.listLanguages()) {
    const definition = shared.getLanguage(name)?.rawDefinition?.()
    if (!definition) continue
    pinEmbeddedLanguages(definition, new Set())
    instance.registerLanguage(name, () => definition)
  }
  return instance
}

/**
 * Some grammars try several languages on embedded code, themselves among them, which takes
 * exponential time on `<script><script>…`. Keep the likeliest; an HTTP body, naming none, is JSON.
 */
function pinEmbeddedLanguages(mode: Mode | 'self' | undefined, seen: Set<Mode>): void {
  if (!mode || mode === 'self' || seen.has(mode)) return
  seen.add(mode)

  if (Array.isArray(mode.subLanguage)) mode.subLanguage = mode.subLanguage[0] ?? 'json'
  for (const child of [mode.starts, mode.contains, mode.variants].flat()) {
    pinEmbeddedLanguages(child, seen)
  }
}
