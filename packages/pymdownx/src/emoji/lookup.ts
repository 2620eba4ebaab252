import {type EmojiSet, emojione, type Found, gemoji, twemoji} from './emoji-sets.js'
import {Icons, type Missing, materialSets, zensicalSets} from './icons.js'
import type {EmojiIndex, Settings} from './options.js'

/** An index that loads nothing before it is asked. */
export interface Lookup {
  name(): string
  find(name: string): Found | Missing | undefined
}

const sets: Record<string, EmojiSet> = {emojione, gemoji, twemoji}

/** Text that is not trusted gets no icon from the site's own folders. */
export function createLookup(settings: Settings, isUntrusted = (): boolean => false): Lookup {
  const {emojiIndex, options, cwd} = settings
  if (typeof emojiIndex === 'function') return ownIndex(() => emojiIndex(options))
  const set = sets[emojiIndex]
  if (set) return {name: () => emojiIndex, find: set}

  const customFolders = () => (isUntrusted() ? [] : (options.customIcons ?? []))
  const icons = new Icons(
    emojiIndex === 'zensical' ? zensicalSets : materialSets,
    customFolders,
    cwd
  )
  return {
    name: () => 'twemoji',
    find: (name) => (icons.isOfSet(name) ? undefined : twemoji(name)) ?? icons.find(name)
  }
}

function ownIndex(create: () => EmojiIndex): Lookup {
  let index: EmojiIndex | undefined
  const load = (): EmojiIndex => {
    index ??= create()
    if (typeof index?.name === 'string' && index.emoji) return index
    throw new TypeError('remarkEmoji: `emojiIndex` must return an object with `name` and `emoji`')
  }
  return {
    name: () => load().name,
    find(name) {
      const {aliases, emoji} = load()
      const shortname = aliases?.[name] ?? name
      const entry = emoji[shortname]
      return entry && {...entry, shortname}
    }
  }
}
