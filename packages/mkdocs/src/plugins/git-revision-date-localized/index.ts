import type {SiteContext, SitePlugin, SourcePage} from '@pymd/site'
import type {Change, Commit} from '../shared/dates/git-log.js'
import {readHistory} from '../shared/dates/history.js'
import {buildTime} from '../shared/dates/parse.js'
import {languageOf} from '../shared/material/language.js'
import {wordsFor} from '../shared/material/words.js'
import {fillPlaceholders} from '../shared/placeholders.js'
import {type Forms, formsOf} from './forms.js'
import {readOptions, type Settings} from './options.js'

const names = ['revision', 'creation', 'site_revision'].map((name) => `git_${name}_date_localized`)

/** The dates of each page's first and last commit, in the site's language. */
export function gitRevisionDateLocalized(): SitePlugin {
  let settings: Settings
  /** Most commits touch several pages. */
  const known = new Map<string, Forms>()

  return {
    name: 'git-revision-date-localized',
    priority: {files: -300},

    async files(files, context) {
      settings = readOptions(context)
      const {showsCreation, follows, usesBuildDate} = settings
      const history = await readHistory(context, {
        isWhole: showsCreation && follows,
        level: settings.isStrict ? 'warn' : 'info'
      })
      const now = buildTime(context.config)
      const ofSite = lastEdit(history?.ofSite() ?? [])

      for (const page of files.pages()) {
        if (!page.sourcePath || settings.excluded.some((glob) => glob.test(page.path))) continue
        const changes = history?.of(page, follows) ?? []
        const language = languageOfPage(page, context)
        const set = (name: string, commit: Commit | undefined): Forms =>
          setValues(page, `git_${name}_date_localized`, commit ?? {time: now}, language)
        const last = lastEdit(changes)
        const updated = set('revision', last)
        set('site_revision', ofSite)
        const first = changes.findLast(({status}) => status === 'A') ?? changes.at(-1)
        const created = showsCreation && set('creation', first?.commit)

        if (!history && !usesBuildDate) continue
        const label = wordsFor(language).created
        page.details.dates = {
          ...(created && {created: {iso: created.iso, text: created.text, label}}),
          updated: {iso: updated.iso, text: updated.text},
          ...(settings.type === 'timeago' && {isRelative: true})
        }
      }
    },

    markdown: (text, {page}) =>
      fillPlaceholders(text, (inside) => {
        const name = inside.toLowerCase()
        const html = names.includes(name) && page.meta[name]
        return typeof html === 'string' ? html : undefined
      })
  }

  /** To move a page is not to edit it. */
  function lastEdit(changes: Change[]): Commit | undefined {
    const isIgnored = ({hash}: Commit) => settings.ignoredCommits.some((id) => hash.startsWith(id))
    const edit = changes.find(({status, commit}) => status !== 'R' && !isIgnored(commit))
    return (edit ?? changes.at(-1))?.commit
  }

  function languageOfPage({meta}: SourcePage, {config}: SiteContext): string {
    const own = typeof meta.locale === 'string' ? meta.locale : undefined
    return config.language?.locale ?? own ?? settings.locale ?? languageOf(config)
  }

  function setValues(
    {meta}: SourcePage,
    key: string,
    {time, hash = '', tag = ''}: Partial<Commit> & {time: number},
    language: string
  ): Forms {
    const forms = known.get(time + language) ?? formsOf(time, language, settings)
    known.set(time + language, forms)
    Object.assign(meta, {[key]: forms.html, [`${key}_hash`]: hash, [`${key}_tag`]: tag})
    for (const [type, value] of Object.entries(forms.raw)) meta[`${key}_raw_${type}`] = value
    return forms
  }
}
