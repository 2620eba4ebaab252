// URLs and mail addresses without brackets.
import {
  decodeReferences,
  inlinePriority,
  type Leaf,
  type LeafReader,
  type LeafText,
  matchAt
} from '@pymd/util'
import {alphanumerics, linkMatch} from './nodes.js'

const urlOpening = /(?:ht|f)tps?:\/\/|www\./gi

/** `letters` is the inside of a class: the letters and digits that the patterns know. */
function urlPatternsFor(letters: string) {
  // Printable ASCII but ``*<>[\]^` ``, and letters and digits.
  const inUrl = `[!-)+-;=?-Z_a-~${letters}]`
  return {
    dialect: new RegExp(`[${letters}](?:${inUrl}|[[\\]])*`, 'uy'),
    // On CommonMark the link around `[http://a.b](c)` is still to be read, so brackets must pair.
    commonMark: new RegExp(`[${letters}](?:${inUrl}|\\[${inUrl}*\\])*`, 'uy'),
    throughLastEnd: new RegExp(`^.+[${letters}#$+\\-/=@]`, 'u'),
    endsInWord: new RegExp(`[${letters}]$`, 'u')
  }
}

const asciiPatterns = urlPatternsFor('a-zA-Z\\d')
/** Made at first use, as Unicode's classes are slow to compile. */
let unicodePatterns: typeof asciiPatterns | undefined

function patternsFor(text: string): typeof asciiPatterns {
  if (!/[\u0080-\uFFFF]/.test(text)) return asciiPatterns
  unicodePatterns ??= urlPatternsFor('\\p{L}\\p{N}')
  return unicodePatterns
}

function readUrl(scan: LeafText): LeafReader {
  const {text} = scan
  const urlPatterns = patternsFor(text)
  return (start) => {
    if (scan.inLink || urlPatterns.endsInWord.test(text.slice(Math.max(0, start - 2), start))) {
      return undefined
    }
    const prefix = matchAt(urlOpening, text, start)?.[0] as string
    const pattern = scan.isDialect ? urlPatterns.dialect : urlPatterns.commonMark
    const run = matchAt(pattern, text, start + prefix.length)?.[0] ?? ''
    const rest = urlPatterns.throughLastEnd.exec(run)?.[0]
    if (!rest) return undefined
    const url =
      (prefix.endsWith('.') ? 'http://' : '') + decodeReferences(prefix + rest, 'attribute')
    return linkMatch(scan, [start, start + prefix.length + rest.length], url)
  }
}

const localPart = /[\w+-]+(?:\.[\w+-]+)*/y
const domain = /@(?:[\w-]+\.)+[\w-]*[a-zA-Z](?![\p{L}\p{N}_@-])/uy

function readMail(scan: LeafText): LeafReader {
  const {text} = scan
  let done = 0
  return (start) => {
    if (scan.inLink || start < done) return undefined
    // What starts after a dot in this part ends where it does, and fares the same.
    done = start + (matchAt(localPart, text, start)?.[0].length ?? 0)
    if (text[done] !== '@' || !matchAt(domain, text, done)) return undefined
    const end = domain.lastIndex
    return linkMatch(scan, [start, end], `mailto:${text.slice(start, end)}`)
  }
}

/** There is a leaf for each marker, so that text without any is not read. Each reads all URLs. */
export const addresses: Leaf[] = [
  ...Object.entries({'://': 'hHfF', 'w.': 'w', 'W.': 'W'}).map(([marker, characters]) => ({
    name: 'magicUrl',
    priority: inlinePriority.magicUrl,
    marker,
    opening: {pattern: urlOpening, characters},
    reader: readUrl
  })),
  {
    name: 'magicMail',
    priority: inlinePriority.magicMail,
    marker: '@',
    opening: {pattern: /(?<![\w+/@-])[\w+-]/g, characters: `${alphanumerics}_+-`},
    reader: readMail
  }
]
