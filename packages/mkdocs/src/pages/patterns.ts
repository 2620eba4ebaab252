import {posix} from 'node:path'
import ignore from 'ignore'

/** A test for what MkDocs always leaves out, and for what `exclude_docs` adds or brings back. */
export function exclusionsFor(lines: string | undefined): (path: string) => boolean {
  return lines
    ? matcherFor(`.*\n/templates/\n${lines}`)
    : (path) => /(?:^|\/)\.|^templates\//.test(path)
}

/**
 * A test of paths against lines in the format of `.gitignore`. Unlike in git, `!` can bring back a
 * file from a folder that is named, so each line is asked by itself.
 */
export function matcherFor(lines = ''): (path: string) => boolean {
  const rules = lines.split(/\r?\n/).flatMap((line) => {
    const text = line.trimStart()
    const isNegated = text.startsWith('!')
    const pattern = ignore({ignorecase: false, allowRelativePaths: true})
    return text ? {isNegated, pattern: pattern.add(text.slice(isNegated ? 1 : 0))} : []
  })

  return (path) => {
    const folder = posix.dirname(path)
    let matches = false
    let isNamedItself = false
    for (const {isNegated, pattern} of rules) {
      if (!pattern.ignores(path)) continue
      const isByFolder = folder !== '.' && pattern.ignores(`${folder}/`)
      // `!folder/` does not bring back a file that an earlier line names.
      if (isNegated && isByFolder && isNamedItself) continue
      matches = !isNegated
      isNamedItself = !isByFolder
    }
    return matches
  }
}
