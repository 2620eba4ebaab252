// Each trigger reads every document. A search for a string is several times quicker than one for
// a pattern, so these try a pattern only where a string has been found.
import type {Transform} from 'mdast-util-from-markdown'

/** Says `false` of a document that certainly lacks some syntax. */
export type Trigger = (text: string) => boolean

/** A trigger for the documents that have one of these strings. */
export function textHas(...markers: string[]): Trigger {
  return (text) => {
    for (const marker of markers) if (text.includes(marker)) return true
    return false
  }
}

/** A trigger for the documents in which a sticky pattern matches at one of these characters. */
export function textMatches(characters: string, pattern: RegExp): Trigger {
  const markers = [...characters]
  return (text) => {
    for (const marker of markers) {
      for (let at = text.indexOf(marker); at !== -1; at = text.indexOf(marker, at + 1)) {
        pattern.lastIndex = at
        if (pattern.test(text)) return true
      }
    }
    return false
  }
}

/** A transform of `mdast-util-from-markdown`. The dialect's own parser can leave it out. */
export type TriggeredTransform = Transform & {trigger?: Trigger}

export function withTrigger(trigger: Trigger, transform: Transform): TriggeredTransform {
  return Object.assign(transform, {trigger})
}
