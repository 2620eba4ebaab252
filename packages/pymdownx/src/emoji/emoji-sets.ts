// The three sets of emoji, each derived from a data package at its first use.
import data from './data.cjs'
import type {EmojiEntry} from './options.js'
import {fromToolkit} from './toolkit.js'

export interface Found extends EmojiEntry {
  shortname: string
  /** The file of a custom icon. */
  path?: string | undefined
}

/** Finds an emoji by its short name or an alias. */
export type EmojiSet = (name: string) => Found | undefined

interface Gemoji {
  emoji: string
  names: string[]
  description: string
  category: string
}

let gemojiByName: Map<string, Gemoji> | undefined

export function withoutSelectors(points: string): string {
  return points.replaceAll('-fe0f', '')
}

function withoutFormatting(points: string): string {
  return withoutSelectors(points).replaceAll('-200d', '')
}

const eyeInSpeechBubble = /^1f441-/

/** Twemoji's file names have no leading zeros, and selectors only in joined sequences. */
export const twemoji: EmojiSet = (given) => {
  const emoji = fromToolkit(given)
  if (!emoji) return undefined
  const {name, category, shortname, unicode_output: full} = emoji
  const isWhole = full.includes('200d') && !eyeInSpeechBubble.test(full)
  const points = isWhole ? full : withoutSelectors(full)
  return {name, category, shortname, unicode: points.replace(/^0+/, ''), unicodeAlt: points}
}

/** EmojiOne became the toolkit, which has since renamed these. */
const renamed = /^:(?:iphone|beetle|cricket|bride_with_veil|man_in_tuxedo)(?=:|_tone)/
const laterNames: Record<string, string> = {
  ':iphone': ':mobile_phone',
  ':beetle': ':lady_beetle',
  ':cricket': ':cricket_game',
  ':bride_with_veil': ':person_with_veil',
  ':man_in_tuxedo': ':person_in_tuxedo'
}
/** EmojiOne has the variation selectors of Unicode 6.1, which differ from today's for these. */
const hadSelector =
  /^(?:231[ab]|25f[de]|26(?:1[45]|4[89a-f]|5[0-3]|7f|93|a[ab]|b[de]|c[45]|d4|ea|f[235ad])|2757|2b(?:1[bc]|5[05])|1f(?:004|21a|22f))$/
const hadNone = /^1f(?:17[01e]|441-fe0f-200d)/

/** EmojiOne 2.2.7 drew Unicode 9, without gendered forms. */
export const emojione: EmojiSet = (given) => {
  const current = given.replace(renamed, (name) => laterNames[name] as string)
  const emoji = fromToolkit(current)
  if (!emoji?.keywords.some((word) => /^uc\d$/.test(word))) return undefined
  const {name, category, unicode_output: full} = emoji
  if (full.includes('200d') && !/^:(?:family|couple|kiss|eye|rainbow)_/.test(emoji.shortname)) {
    return undefined
  }
  const older = hadNone.test(full) ? withoutSelectors(full) : full
  return {
    name,
    category,
    shortname: current === given ? emoji.shortname : given,
    unicode: withoutFormatting(full),
    unicodeAlt: hadSelector.test(full) ? `${full}-fe0f` : older
  }
}

export const gemoji: EmojiSet = (given) => {
  gemojiByName ??= new Map(
    (data.loadGemoji() as {gemoji: Gemoji[]}).gemoji.flatMap((emoji) =>
      emoji.names.map((name) => [`:${name}:`, emoji] as const)
    )
  )
  const found = gemojiByName.get(given)
  if (!found) return undefined
  const points = Array.from(found.emoji, (character) =>
    (character.codePointAt(0) as number).toString(16).padStart(4, '0')
  ).join('-')
  return {
    name: found.description,
    category: found.category,
    shortname: `:${found.names[0]}:`,
    unicode: withoutFormatting(points),
    unicodeAlt: points
  }
}
