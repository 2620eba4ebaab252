import {sep} from 'node:path'
import type {SiteConfig, SiteContext, SourceFile, SourcePage} from '@pymd/site'
import {locate, stemOf} from '../../pages/locate.js'
import type {Options, SiteLanguage} from './options.js'

/** A file, with its language and its path without that. */
interface Version {
  file: SourceFile
  locale: string | undefined
  path: string
}

/** Leave of each file the one version that a language shows, at its URL and under its plain path. */
export function localizeFiles(
  language: SiteLanguage,
  options: Options,
  context: SiteContext
): void {
  const {files} = context
  const defaultLocale = options.languages[0].locale
  const isDefault = language.locale === defaultLocale
  const rankOf = ({locale = defaultLocale}: Version): number =>
    locale === language.locale ? 2 : locale === defaultLocale && options.fallsBack ? 1 : 0
  // Of `a.md` and `a.en.md`, the original shows the later in English and the earlier elsewhere.
  const winsTie = ({locale}: Version): boolean =>
    options.structure === 'folder' ? locale !== undefined : isDefault

  const chosen = new Map<string, Version>()
  for (const version of versionsOf(options, context)) {
    // Both names are a folder's index.
    const key = version.path.replace(/(?<=^|\/)README(?=\.md$)/, 'index')
    const rival = chosen.get(key)
    const lead = rankOf(version) - (rival ? rankOf(rival) : 0)
    const wins = lead > 0 || (lead === 0 && rival !== undefined && winsTie(version))
    if (wins) chosen.set(key, version)
    const loser = wins ? rival : version
    if (loser) files.remove(loser.file)
  }

  for (const version of chosen.values()) {
    const {file, path} = version
    // A static file that has no translation is published once, for all languages.
    const prefix = file.isPage || rankOf(version) === 2 ? language.url : ''
    file.outputPath = prefix + plainOutputPath(version, context.config)
    if (file.isPage) (file as SourcePage).name = stemOf(path)
    files.alias(path, file)
    if (options.structure === 'suffix') continue
    // A link in a language's folder may start there, or at `docs_dir`.
    for (const folder of new Set([language.locale, defaultLocale])) {
      for (const named of [file.path, path]) files.alias(`${folder}/${named}`, file)
    }
  }
}

function versionsOf(options: Options, {files, config, report}: SiteContext): Version[] {
  const docsDir = config.docsDir + sep
  return files.all().flatMap((file) => {
    const isOfTheme = !file.isPage && file.sourcePath?.startsWith(docsDir) === false
    if (isOfTheme) return []
    const {locale, path} = split(file.path, options.structure)
    if (options.listed.has(locale)) return {file, locale, path}
    if (!file.isPage || !looksLikeLocale(locale)) return {file, locale: undefined, path: file.path}

    files.remove(file)
    const reason = `It is left out, since \`${locale}\` is not among the languages of \`i18n\``
    if (file.status === 'included') {
      report({level: 'info', ruleId: 'unlisted-language', reason, file: file.sourcePath})
    }
    return []
  })
}

/** A language of two letters, and then perhaps a script or a region: `en`, `pt_BR`, `zh-Hant`. */
function looksLikeLocale(text: string): boolean {
  const [language = '', ...rest] = text.split(/[-_]/)
  const isScriptOrRegion = (part: string): boolean =>
    /^[A-Z]/.test(part) && (part.length === 4 || (part.length === 2 && part === part.toUpperCase()))
  return /^[a-z][a-z]$/.test(language) && rest.every(isScriptOrRegion)
}

/** The part of a path that may name a language, and the path without it. */
function split(path: string, structure: Options['structure']): {locale: string; path: string} {
  const place = structure === 'folder' ? /^([^/]+)\// : /(?<=[^/])\.([^./]+)(?=\.[^./]+$)/
  return {locale: place.exec(path)?.[1] ?? '', path: path.replace(place, '')}
}

/** Where the file would go without its language. One that another plugin has moved stays there. */
function plainOutputPath({file, path}: Version, {useDirectoryUrls}: SiteConfig): string {
  const usual = (from: string): string => locate(from, useDirectoryUrls, file.isPage).outputPath
  return file.outputPath === usual(file.path) ? usual(path) : file.outputPath
}
