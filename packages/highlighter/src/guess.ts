import {type Language, pygmentsLanguage} from './languages.js'

/** Only this much of a block is looked at, so a guess costs the same for any size. */
const sampleLength = 500

/** What only that language looks like. The first that matches wins. */
const signatures: [RegExp, string][] = [
  [/^<\?php/, 'php'],
  [/^<\?xml/, 'xml'],
  [/^<!?[a-z]/i, 'html'],
  [/^(diff -|Index: |--- .*\n\+\+\+ )/, 'diff'],
  [/^\$ /, 'console'],
  [/^>>> /, 'pycon'],
  [/^(\[\s*)?\{\s*"/, 'json'],
  [/^#include [<"]|^(int|void) main\(/m, 'cpp'],
  [
    /^(from [\w.]+ import |import [\w.]+( as \w+)?$| *(def \w+\(|class \w|for \w.* in ).*:$)/m,
    'python'
  ],
  [/^package \w+$|^func (\(.*\) )?\w+\(/m, 'go'],
  [/^ *(pub )?fn \w+[(<]|^use \w+::|\blet mut /m, 'rust'],
  [/^import [\w.*]+;$|^ *(public|private) (static |final )*(class|void|int|String) /m, 'java'],
  [/^ *(const|let|var) [\w$]+ = |\bfunction ?[\w$]*\(.*\) ?\{|^import .* from ['"]/m, 'javascript'],
  [/^require ['"]|^ *def \w.*\n[\s\S]*\bend$| do \|\w/m, 'ruby'],
  [/^(SELECT\s[\s\S]*\sFROM|INSERT INTO|CREATE TABLE|UPDATE \w+ SET|DELETE FROM)\s/m, 'sql'],
  [/^[\w.#*][^{}\n]*\{\s+[a-z-]+: [^;\n]+;/m, 'css'],
  [/^ *(export \w+=|echo ["'$]|sudo \w|(if|for|while) .*; (then|do)$)/m, 'bash']
]

/** The language that the start of a block looks like, if any. */
export function guessLanguage(code: string): Language | undefined {
  const sample = code.slice(0, sampleLength)
  const interpreter = /^#!\S*\/(?:env +)?([a-z]+)/.exec(sample)?.[1]
  const declared = interpreter && pygmentsLanguage(interpreter === 'node' ? 'js' : interpreter)
  if (declared) return declared

  const name = signatures.find(([signature]) => signature.test(sample))?.[1]
  return name ? pygmentsLanguage(name) : undefined
}
