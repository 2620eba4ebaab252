// `emoji-toolkit`'s data. Parsing it takes as long as many pages do, and most sites use a few names.
// So where there is a file system, the first names are searched for in the file's bytes.
import {iconFiles} from '#icon-files'
import data from './data.cjs'

export interface ToolkitEmoji {
  name: string
  category: string
  shortname: string
  shortname_alternates: string[]
  /** The last is the Unicode version, as `uc9`. */
  keywords: string[]
  unicode_output: string
}

const dataFile = 'emoji-toolkit/emoji_strategy.json'
/** After this many searches, parsing would have been quicker. */
const maxSearches = 100

let search: ReturnType<typeof iconFiles.searchJson> | null = null
const searched = new Map<string, ToolkitEmoji | undefined>()
let all: Map<string, ToolkitEmoji> | undefined

/** An emoji by its short name or an alias. */
export function fromToolkit(name: string): ToolkitEmoji | undefined {
  const emoji = searched.has(name) ? searched.get(name) : find(name)
  // A digit, `#` or `*` without its keycap has no image.
  return emoji && /^00[23].-fe0f$/.test(emoji.unicode_output) ? undefined : emoji
}

function find(name: string): ToolkitEmoji | undefined {
  if (search === null) search = iconFiles.searchJson(dataFile)
  if (search && searched.size < maxSearches) {
    searched.set(name, search(name) as ToolkitEmoji | undefined)
    return searched.get(name)
  }
  all ??= new Map(
    Object.values(data.loadToolkit() as Record<string, ToolkitEmoji>).flatMap((emoji) =>
      [emoji.shortname, ...emoji.shortname_alternates].map((alias) => [alias, emoji] as const)
    )
  )
  return all.get(name)
}
