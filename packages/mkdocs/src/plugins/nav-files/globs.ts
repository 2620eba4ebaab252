import picomatch from 'picomatch'

/** A test of paths against a pattern as Python's `wcmatch` reads it: with `**`, and without braces. */
export function globMatcher(pattern: string, hasExtglobs: boolean): (path: string) => boolean {
  // Outside `@(a|b)`, picomatch would take brackets and bars for those of a regular expression.
  const plain =
    hasExtglobs && /[@?*+!]\(/.test(pattern) ? pattern : pattern.replace(/[(|)]/g, '\\$&')
  const options = {
    nobrace: true,
    nonegate: true,
    noextglob: !hasExtglobs,
    posix: true,
    keepQuotes: true
  }
  return plain ? picomatch(plain, options) : () => false
}
