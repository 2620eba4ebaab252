import type {SitePlugin} from '@pymd/site'
import {formatDate, fromInstant, toIso} from '@pymd/site/dates'
import {readHistory} from '../shared/dates/history.js'
import {buildTime} from '../shared/dates/parse.js'
import {fillPlaceholders} from '../shared/placeholders.js'
import {readOptions, type Settings} from './options.js'

const name = 'git_revision_date'
const formatCall = /^\.strftime\(["'](.*)["']\)$/

/** The day of each page's last commit, as `revision_date` in its header and in its text. */
export function gitRevisionDate(): SitePlugin {
  let settings: Settings

  return {
    name: 'git-revision-date',
    priority: {files: -300},

    async files(files, context) {
      settings = readOptions(context)
      if (!settings.isOn) return
      const history = await readHistory(context)
      const today = formatDate(fromInstant(buildTime(context.config), 'UTC'), '%F')
      for (const page of files.pages()) {
        const commit = history?.of(page)[0]?.commit
        page.meta.revision_date = commit?.day ?? today
        if (!commit) continue
        const iso = toIso(fromInstant(commit.time, 'UTC'))
        page.details.dates ??= {updated: {iso, text: commit.day}}
      }
    },

    markdown(text, {page}) {
      const day = page.meta.revision_date
      if (!settings.isOn || typeof day !== 'string') return undefined
      return fillPlaceholders(text, (inside) => {
        if (!inside.toLowerCase().startsWith(name)) return undefined
        const rest = inside.slice(name.length)
        const format = rest
          ? settings.isDatetime && formatCall.exec(rest)?.[1]
          : settings.editsPages && '%F'
        return format ? formatDate({clock: new Date(day), offset: 0}, format) : undefined
      })
    }
  }
}
