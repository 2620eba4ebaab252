/// <reference types="node" />
import {posix} from 'node:path'
import {isSafeOutputPath} from '@pymd/site'
import {findLocale, type ZonedTime} from '@pymd/site/dates'
import {dateField} from './dates.js'
import {type Field, fill} from './fill.js'
import {type Metadata, toList, toText} from './metadata.js'
import type {Addresses as AddressSettings, GroupKind, Kind, Settings} from './settings/types.js'
import {type Slugify, slugifier} from './slugs.js'
import type {Group, Located} from './types.js'

type Times = Record<string, ZonedTime | undefined>

/** Works out slugs, and where things are by the `*_URL` and `*_SAVE_AS` settings. */
export class Addresses {
  readonly locale: string
  readonly slugify: Slugify
  readonly slugifyName: Record<GroupKind, Slugify>

  constructor(private readonly settings: Settings) {
    this.locale = findLocale(settings.LOCALE)
    this.slugify = slugifier(settings)
    this.slugifyName = {
      TAG: slugifier(settings, 'TAG'),
      CATEGORY: slugifier(settings, 'CATEGORY'),
      AUTHOR: slugifier(settings, 'AUTHOR')
    }
  }

  /** `fields` and `times` fill the setting's braces, unless the fields give `url` or `save_as`. */
  locate(kind: Kind, fields: Metadata, times: Times = {}): Located {
    return toLocated(
      toText(fields.url) ?? this.expand(`${kind}_URL`, fields, times),
      toText(fields.save_as) ?? this.expand(`${kind}_SAVE_AS`, fields, times)
    )
  }

  group(kind: GroupKind, name: string): Omit<Group, 'articles'> {
    const slug = this.slugifyName[kind](name)
    return {name, slug, ...this.locate(kind, {name, slug})}
  }

  expand(setting: keyof AddressSettings, fields: Metadata, times: Times = {}): string {
    const fieldOf = (name: string): Field | undefined => {
      const time = Object.hasOwn(times, name) ? times[name] : undefined
      if (time) return dateField(time, this.locale)
      if (!Object.hasOwn(fields, name)) return undefined
      return name === 'tags' || name === 'authors' ? toList(fields[name]) : toText(fields[name])
    }
    try {
      return fill(this.settings[setting] || '', fieldOf)
    } catch (error) {
      throw new Error(`\`${setting}\` ${(error as Error).message}`)
    }
  }
}

/** Whether a browser would take a URL for one of another kind than the web's, such as a script. */
export function hasForeignScheme(url: string): boolean {
  const seen = url.replace(/[\p{Cc} ]/gu, '')
  return /^[a-z][a-z\d+.-]*:/i.test(seen) && !/^https?:\/\//i.test(seen)
}

/** Every address passes here. A file outside the site throws an error. */
export function toLocated(url: string, saveAs: string): Located {
  const outputPath = saveAs && posix.normalize(saveAs)
  if (outputPath && !isSafeOutputPath(outputPath)) {
    throw new Error(`\`${saveAs}\` is not a file inside the site`)
  }
  // A slug such as `re:invent` is a name, and no scheme.
  return {url: hasForeignScheme(url) ? url.replace(':', '%3A') : url, outputPath}
}

/** A URL as it is reached from `root`, which ends with a slash. */
export function underRoot(root: string, url: string): string {
  return /^(?:\/|https?:\/\/)/i.test(url) ? url : root + url
}

export function withSlash(url: string): string {
  return url.replace(/\/?$/, '/')
}
