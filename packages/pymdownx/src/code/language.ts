import type {Language, LexerOptions} from '@pymd/highlighter'
import {plainText, pygmentsLanguage} from '@pymd/highlighter/languages'
import {decodeReferences} from '@pymd/util'
import type {CodeBlock} from './block.js'
import type {HighlightSettings} from './settings.js'

/** What a name stands for, with `extendPygmentsLang`. `language` is missing if it is unknown. */
export function resolveAlias(
  name: string,
  {extendPygmentsLang}: HighlightSettings
): {lang: string; language: Language | undefined; options: LexerOptions | undefined} {
  const lower = name.toLowerCase()
  const alias = extendPygmentsLang.find((entry) => entry.name.toLowerCase() === lower)
  const lang = alias?.lang ?? name
  return {lang, language: lang ? pygmentsLanguage(lang) : undefined, options: alias?.options}
}

/** A block's own title or, with `autoTitle`, the name of its language. */
export function titleOf(
  block: CodeBlock,
  language: Language | undefined,
  {autoTitle, autoTitleMap}: HighlightSettings
): string {
  if (block.title !== undefined || !autoTitle) {
    // Python writes a title into the page as HTML.
    return decodeReferences(block.title?.trim() ?? '')
  }
  const name = (language ?? plainText).title.replace(/\S+/g, capitalize)
  return (Object.hasOwn(autoTitleMap, name) ? String(autoTitleMap[name]) : name).trim()
}

/** A word that has capitals of its own, such as `reStructuredText`, stays as it is. */
function capitalize(word: string): string {
  if (word !== word.toLowerCase()) return word
  return word.replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase())
}
