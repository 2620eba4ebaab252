const latin = String.raw`[\p{sc=Latin}\p{M}\d_-]`
const otherLetter = String.raw`[^\P{L}\p{sc=Latin}]`
/** Scripts that put spaces between words can have digits in a label, and still end it clearly. */
const other = String.raw`${otherLetter}(?:${otherLetter}|\p{M}|(?<=[\p{sc=Cyrillic}\p{sc=Greek}\d-])[\d-])`
/** A change of script ends a label, as in `请访问example.com了解`. The bounds keep the stack small. */
const label = `(?:${latin}{1,1000}|${other}{0,1000})`

function compile() {
  const pattern = (source: string, flags = 'y'): RegExp => new RegExp(source, `u${flags}`)
  return {
    /** A word, or words joined by dots. */
    name: pattern(String.raw`${label}(?:\.${label}){0,126}`, 'g'),
    /** After a scheme, a host may mix scripts. */
    mixedHost: pattern(String.raw`[\p{L}\p{M}\p{N}_.-]{1,253}`),
    latinLetter: pattern(String.raw`[\p{sc=Latin}\d]`, ''),
    /** What ends in the `@` of an address. */
    localPart: pattern(
      String.raw`(?:"[^"\\\n]+"|[\p{sc=Latin}\w][\p{sc=Latin}\w!#$%&'*+./=?^\x60{|}~-]*)$`,
      ''
    ),
    /** What cannot be in a path. Of other scripts' punctuation, a few marks can be inside a word. */
    pathEnd: pattern(
      String.raw`[\s\p{Cc}"<>\\^\x60{|}｜＜＞]|(?![!-~]|[\p{Pd}·・’][\p{L}\p{N}])\p{P}`
    )
  }
}

let patterns: ReturnType<typeof compile> | undefined

/** Unicode's classes are slow to compile, so these wait for the first use. */
export function linkPatterns(): ReturnType<typeof compile> {
  patterns ??= compile()
  return patterns
}
