export function words(text: string): string[] {
  return text.split(/\s+/)
}

/** Frozen, because a change to a shared default would weaken every sanitizer in the process. */
export function frozenWords(text: string): readonly string[] {
  return Object.freeze(words(text))
}

export function lowerCaseSet(names: readonly string[]): Set<string> {
  return new Set(names.map((name) => name.toLowerCase()))
}
