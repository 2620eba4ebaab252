import type {SitePlugin} from '@pymd/site'
import {translateAdmonitions} from './admonitions.js'
import {localizeFiles} from './files.js'
import {liftFolders, translateTitles} from './nav.js'
import {type Options, readOptions, type SiteLanguage} from './options.js'
import {settingsIn} from './settings.js'

/** `mkdocs-static-i18n`: a site in several languages, each below its own URL. */
export function i18n(): SitePlugin {
  let options: Options
  let language: SiteLanguage

  const plugin: SitePlugin = {
    name: 'i18n',
    // Other plugins see the language's settings, and leave the files and titles that this changes.
    priority: {config: 1000, files: -100, nav: -100},

    config(config, context) {
      options = readOptions(context.options)
      const {languages} = options
      language = languages.find(({locale}) => locale === config.language?.locale) ?? languages[0]
      config.languages = languages.map(({locale, name, url}) => ({locale, name, url}))
      config.settings = settingsIn(language, config.settings, options)
      // Without this stage, pages take a quicker way.
      if (languages.some(({admonitionTranslations}) => admonitionTranslations.size > 0)) {
        plugin.tree = (tree) => translateAdmonitions(tree, language.admonitionTranslations)
      }
    },

    files(files, context) {
      localizeFiles(language, options, context)
      if (!options.hasDefaultCopy || language !== options.languages[0]) return
      for (const {url} of files.pages()) files.redirects.set(`${language.locale}/${url}`, url)
    },

    nav(given, context) {
      const locales = [options.languages[0].locale, language.locale]
      const nav = options.structure === 'folder' ? liftFolders(given, locales, context) : given
      translateTitles(nav, language.navTranslations)
      return nav
    }
  }
  return plugin
}
