import type {Output} from '../lexers/scanner.js'
import type {Run, Scope} from './scopes.js'
import {commonPlain, commonScopes, type Profile, profiles} from './token-types.js'

/** Add a run of highlight.js under Pygments' classes. */
export function classify({text, scope}: Run, output: Output): void {
  const profile = profiles[scope.language] ?? {}
  const type = scopeType(scope.name, profile)
  if (type !== undefined) {
    const isWord = !/^(string|comment|attr|property|title\.function)$/.test(scope.name)
    output.add((isWord && wordType(text, profile)) || refine(type, scope), text)
    return
  }

  const [name, operator, punctuation] = profile.plain ?? commonPlain
  // The pattern for all scripts is slow to compile, and most code can do without it.
  const pieces = /[^\s -~]/.test(text)
    ? /([\p{L}\p{M}\p{N}_$]+)|([-+*/%=<>!&|^~?@]+)|(\s+)|./gsu
    : /([\w$]+)|([-+*/%=<>!&|^~?@]+)|(\s+)|./gs
  for (const {0: value, 1: word, 2: sign, 3: space, index} of text.matchAll(pieces)) {
    if (word && profile.assigned && text[index + word.length] === '=' && text[index - 1] !== '-') {
      output.add(profile.assigned, value)
    } else if (word && profile.member && text[index - 1] === '.') output.add(profile.member, value)
    else if (word) output.add(wordType(word, profile) ?? name, value)
    else if (sign) output.add(operator, value)
    else output.add(space ? name && 'w' : punctuation, value)
  }
}

/** The class of a scope such as `title.function`, or else of `title`. */
function scopeType(name: string, profile: Profile): string | undefined {
  const type = profile.scopes?.[name] ?? commonScopes[name]
  const dot = name.lastIndexOf('.')
  return type ?? (dot === -1 ? undefined : scopeType(name.slice(0, dot), profile))
}

function wordType(word: string, profile: Profile): string | undefined {
  return profile.words?.find(([pattern]) => pattern.test(word))?.[1]
}

/** Pygments tells kinds of strings, numbers and comments apart by how they start. */
function refine(type: string, {opening, language}: Scope): string {
  if (type === 's2') {
    if (/^[a-z]{0,2}'/i.test(opening)) return 's1'
    if (opening.startsWith('`')) return 'sb'
  } else if (type === 'mi') {
    if (/^0x/i.test(opening)) return 'mh'
    if (opening.includes('.')) return 'mf'
  } else if (type === 'c1' && opening.startsWith('/*')) {
    return language === 'php' && opening.startsWith('/**') ? 'sd' : 'cm'
  }
  return type
}
