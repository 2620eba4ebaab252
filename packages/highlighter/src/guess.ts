import {engineWith} from './fallback/engine.js'
import {findLanguage} from './fallback/grammars.js'
import type {Language} from './languages.js'

/** Only this much of a block is looked at, so a guess costs the same for any size. */
const sampleLength = 500

/** Below this score of highlight.js, prose and program output pass for code. */
const leastRelevance = 5

const signatures: [RegExp, string][] = [
  [/^<\?php/, 'php'],
  [/^<[!?]?[a-z]/i, 'xml'],
  [/^(diff -|Index: |--- .*\n\+\+\+ )/, 'diff'],
  [/^\$ /, 'console'],
  [/^>>> /, 'python-repl'],
  [/^(\[\s*)?\{\s*"/, 'json'],
  [/^#include [<"]/m, 'cpp'],
  [/^(from [\w.]+ import |import [\w.]+$|def \w+\(.*:$)/m, 'python']
]

/** In a tie the first wins. */
const candidates = 'python javascript bash java cpp go rust ruby css sql'.split(' ')

/** The language that the start of a block looks like, if any. */
export function guessLanguage(code: string): Language | undefined {
  const sample = code.slice(0, sampleLength)
  const interpreter = /^#!\S*\/(?:env +)?([a-z]+)/.exec(sample)?.[1]
  const declared = interpreter && findLanguage(interpreter === 'node' ? 'js' : interpreter)
  if (declared) return declared
  const evident = signatures.find(([signature]) => signature.test(sample))?.[1]
  if (evident) return findLanguage(evident)

  const engine = candidates.map(engineWith)[0]
  const {language, relevance = 0} = engine?.highlightAuto(sample, candidates) ?? {}
  return language && relevance >= leastRelevance ? findLanguage(language) : undefined
}
