import type {TextEdit} from '@pymd/site'

/** Edits for each `{{ … }}` whose trimmed inside `lookUp` knows. */
export function fillPlaceholders(
  text: string,
  lookUp: (inside: string) => string | undefined
): TextEdit[] {
  return [...text.matchAll(/\{\{([^{}]*)\}\}/g)].flatMap(({0: all, 1: inside = '', index}) => {
    const value = lookUp(inside.trim())
    return value === undefined ? [] : {start: index, end: index + all.length, text: value}
  })
}
