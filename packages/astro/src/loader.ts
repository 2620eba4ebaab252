import {checkOptions, is, type Schema} from '@pymd/util'
import {readEntry} from './entry.js'
import type {EntryType, Loader} from './host.js'

export interface MetaOptions {
  /** The keys that hold lists, such as `tags`. Their text is split at `;`, or else at `,`. */
  lists?: readonly string[] | undefined
}

const schema: Schema<MetaOptions> = {lists: is.listOf(is.string)}

/** Make Astro's `glob()` loader read bare `Title:` headers into `entry.data`. */
export function withMeta<Wrapped extends Loader>(
  loader: Wrapped,
  options?: Readonly<MetaOptions> | null
): Wrapped {
  if (typeof loader?.load !== 'function') {
    throw new TypeError("withMeta: expected a loader, such as `glob({pattern: '**/*.md'})`")
  }
  const {lists = []} = checkOptions('withMeta', schema, options)

  // Reading comes before ids, the schema and rendering, so this one change reaches them all.
  async function load(context: {entryTypes?: ReadonlyMap<string, EntryType>}): Promise<void> {
    const markdown = context.entryTypes?.get('.md')
    if (!markdown) {
      throw new Error('withMeta: this version of Astro gives loaders no reader for `.md` files')
    }
    const entryTypes = new Map(context.entryTypes).set('.md', {
      ...markdown,
      getEntryInfo: (file) =>
        readEntry(file.contents, lists, (contents) => markdown.getEntryInfo({...file, contents}))
    })
    await loader.load({...context, entryTypes} as never)
  }

  return {...loader, load}
}
