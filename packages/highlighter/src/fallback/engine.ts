import type {HLJSApi, Mode} from 'highlight.js'
import {loadCore, loadGrammar} from '#highlight.js'

let instance: HLJSApi | undefined
const loaded = new Set<string>()

/**
 * A highlight.js that knows a grammar and those that it embeds. It is our own instance, so that its
 * settings and those of the application stay apart.
 */
export function engineWith(grammar: string): HLJSApi {
  if (!instance) {
    instance = loadCore().newInstance()
    instance.configure({classPrefix: ''})
  }
  if (!loaded.has(grammar)) {
    loaded.add(grammar)
    const definition = loadGrammar(grammar)?.(instance)
    prepareEmbedded(definition, new Set())
    if (definition) instance.registerLanguage(grammar, () => definition)
  }
  return instance
}

/**
 * Some grammars try several languages on embedded code, themselves among them, which takes
 * exponential time on `<script><script>…`. Keep the likeliest; an HTTP body, naming none, is JSON.
 */
function prepareEmbedded(mode: Mode | 'self' | undefined, seen: Set<Mode>): void {
  if (!mode || mode === 'self' || seen.has(mode)) return
  seen.add(mode)

  if (Array.isArray(mode.subLanguage)) mode.subLanguage = mode.subLanguage[0] ?? 'json'
  if (mode.subLanguage) engineWith(mode.subLanguage)
  for (const child of [mode.starts, mode.contains, mode.variants].flat()) {
    prepareEmbedded(child, seen)
  }
}
