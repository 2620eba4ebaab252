import {findLocale, formatDate, type ZonedTime} from '@pymd/site/dates'
import {type Metadata, toText} from './metadata.js'
import type {GroupKind, Kind, Settings} from './settings.js'
import {type Slugify, slugifier} from './slugs.js'
import type {Group, Located} from './types.js'
import {leavesRoot} from './walk.js'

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
  locate(kind: Kind, fields: Metadata, times: Record<string, ZonedTime | undefined> = {}): Located {
    const expand = (name: `${Kind}_${'URL' | 'SAVE_AS'}`): string =>
      (this.settings[name] || '').replace(
        /\{\{|\}\}|\{([^{}:]*)(?::([^{}]*))?\}/g,
        (all, field?: string, format?: string) => {
          if (field === undefined) return all.charAt(0)
          const [key = '', part = ''] = field.split('.')
          const time = times[key]
          const value = time ? this.formatTime(time, part, format) : toText(fields[field])
          if (value === undefined)
            throw new Error(`\`${name}\` needs \`${field}\`, which is not given`)
          return value
        }
      )

    const url = toText(fields.url) ?? expand(`${kind}_URL`)
    const outputPath = toText(fields.save_as) ?? expand(`${kind}_SAVE_AS`)
    if (leavesRoot(outputPath)) throw new Error(`\`${outputPath}\` is outside the site`)
    return {url, outputPath}
  }

  group(kind: GroupKind, name: string): Omit<Group, 'articles'> {
    const slug = this.slugifyName[kind](name)
    return {name, slug, ...this.locate(kind, {name, slug})}
  }

  /** `{date:%Y}`, `{date.year}` or `{date.month:02d}`. */
  private formatTime(time: ZonedTime, part: string, format = ''): string | undefined {
    if (!part) return formatDate(time, format || '%Y-%m-%d', this.locale)
    const directive = {year: '%Y', month: '%-m', day: '%-d'}[part]
    const width = Number.parseInt(format, 10) || 0
    return directive && formatDate(time, directive, this.locale).padStart(width, '0')
  }
}
