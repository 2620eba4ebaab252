import {LinkifyIt, type Match} from 'linkify-it'
import {words} from './elements.js'

/** What Bleach recognizes, and `linkify-it` by default does not. */
const moreDomains = words('arpa cat int jobs mil mobi post tel travel')
const moreSchemes = words('afs feed gopher irc news nntp rsync rtsp sftp ssh telnet webcal')

let finder: LinkifyIt | undefined

/** The URLs, bare domains and email addresses in a text. */
export function findLinks(text: string): Match[] {
  if (!/[.:]/.test(text)) return []
  // Its patterns are slow to compile, so they wait for the first use.
  finder ??= createFinder()
  return (finder.match(text) ?? []).map(trimPunctuation)
}

/** `linkify-it` keeps the full stop in `see example.com/a., and`. */
function trimPunctuation(match: Match): Match {
  while (match.raw.endsWith('.') || match.raw.endsWith(',')) {
    match.raw = match.raw.slice(0, -1)
    match.url = match.url.slice(0, -1)
    match.lastIndex--
  }
  return match
}

function createFinder(): LinkifyIt {
  const created = new LinkifyIt({fuzzyLink: true, urlAuth: true})
  created.tlds(moreDomains, true).add('//', null)
  for (const scheme of moreSchemes) {
    created.add(`${scheme}:`, {
      validate: (text, position, self) => self.testSchemaAt(text, 'http:', position)
    })
  }
  return created
}
