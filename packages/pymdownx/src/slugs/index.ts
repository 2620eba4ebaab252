import {checkOptions, type Slugify, type SlugSettings, slugSchema, toSlugify} from '@pymd/util'

export type {Slugify, SlugSettings}

/** Make a function for a `slugify` option that keeps the letters of every script. */
export function slugify(settings?: Readonly<SlugSettings> | null): Slugify {
  return toSlugify(checkOptions<SlugSettings>('slugify', slugSchema, settings))
}
