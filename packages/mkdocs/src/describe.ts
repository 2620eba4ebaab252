import {basename, dirname} from 'node:path'
import type {Edition} from './edition.js'
import {readRepository} from './pages/repository.js'
import {withSlash} from './urls.js'

/** What a site's settings say about it as a whole. */
export function describeSite({config, siteConfig}: Edition) {
  const name = config.text('site_name')
  if (name === undefined) config.warn([], 'missing-setting', 'Setting `site_name` is missing')
  const url = config.url('site_url')
  const repository = readRepository(config)

  return {
    name: name ?? basename(dirname(config.path)),
    ...defined({
      description: config.text('site_description'),
      author: config.text('site_author'),
      copyright: config.text('copyright'),
      url: url && withSlash(url),
      repoUrl: repository.url,
      repoName: repository.name
    }),
    useDirectoryUrls: siteConfig.useDirectoryUrls,
    configPath: config.path,
    docsDir: siteConfig.docsDir,
    settings: config.settings,
    options: siteConfig.options
  }
}

/** Without the fields that are `undefined`, which not every host can store. */
function defined<Fields extends object>(fields: Fields): Partial<Fields> {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries) as Partial<Fields>
}
