import {dirname, resolve} from 'node:path'
import type {SiteConfig} from '@pymd/site'
import {listPlugins} from '../../listed.js'
import {type Repository, readRepository} from '../../pages/repository.js'
import {withSlash} from '../../urls.js'
import {toValue} from '../runtime/convert.js'
import {ClassedDict, type Dict, type Value} from '../runtime/values.js'

/** The configuration as MkDocs gives it to templates: with its defaults, and its paths absolute. */
export function configValue(config: SiteConfig): Dict {
  const given = toValue(config.settings) as Dict
  const text = (key: string) => textSetting(config, key)
  const withEnd = (key: string) => (text(key) ? withSlash(text(key) as string) : text(key))
  const [theme, extra] = [given.get('theme'), given.get('extra')]
  const plugins = listPlugins(config.settings).map(
    ({name, options}) => [name, {config: options ?? {}}] as const
  )

  const unset = ['nav', 'site_description', 'site_author', 'copyright', 'repo_url']
  const defaults = {extra_css: [], extra_javascript: [], extra_templates: [], strict: false}
  const settled = {
    config_file_path: config.path,
    site_url: withEnd('site_url'),
    docs_dir: config.docsDir,
    site_dir: resolve(dirname(config.path), text('site_dir') ?? 'site'),
    use_directory_urls: config.useDirectoryUrls,
    repo_name: repositoryOf(config).name,
    edit_uri: withEnd('edit_uri'),
    plugins: new Map(plugins)
  }
  return new ClassedDict('mkdocs.config.defaults.MkDocsConfig', [
    ...unset.map((key) => [key, null] as const),
    ...(toValue(defaults) as Dict),
    ...given,
    ...(toValue(settled) as Dict),
    ['theme', themeValue(theme)],
    ['extra', new ClassedDict('mkdocs.config.base.LegacyConfig', extra instanceof Map ? extra : [])]
  ])
}

export function repositoryOf(config: SiteConfig): Repository {
  const text = (key: string) => textSetting(config, key)
  return readRepository({
    text,
    url: (key) => (URL.canParse(text(key) ?? '') ? text(key) : undefined),
    refuseType(path) {
      throw new TypeError(`\`${path.join('.')}\` is not a URL`)
    }
  })
}

function textSetting({settings}: SiteConfig, key: string): string | undefined {
  return typeof settings[key] === 'string' ? settings[key] : undefined
}

function themeValue(given: Value | undefined): Dict {
  const own: Dict = given instanceof Map ? given : new Map([['name', given ?? 'mkdocs']])
  return new Map<Value, Value>([['locale', 'en'], ['language', 'en'], ...own])
}
