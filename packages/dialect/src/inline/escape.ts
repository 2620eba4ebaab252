import {inlinePriority} from '@pymd/util'
import type {CoreInlineRule} from './scan.js'

/** What a backslash escapes in the reference. */
export const escapable = '\\`*_{}[]()>#+-.!'
const asciiPunctuation = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'

/** Without `isDialect`, all punctuation can be escaped, and a line ending too, as a break. */
export function characterEscape(isDialect: boolean, more: string): CoreInlineRule {
  const characters = (isDialect ? escapable : asciiPunctuation) + more

  return {
    name: 'escape',
    priority: inlinePriority.escape,
    marker: '\\',
    run(scan) {
      const {text} = scan
      for (let index = text.indexOf('\\'); index !== -1; index = text.indexOf('\\', index + 2)) {
        const character = text.charAt(index + 1)
        if (character && characters.includes(character)) {
          scan.claim(index, index + 2, () => character, true)
        } else if (character === '\n' && !isDialect) {
          scan.claim(index, index + 2, () => ({type: 'break'}))
        }
      }
    }
  }
}
