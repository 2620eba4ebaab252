/// <reference types="node" />
import {existsSync} from 'node:fs'
import {posix} from 'node:path'
import type {SiteFile} from '@pymd/mkdocs'
import type {FeatureContext} from '../feature/types.js'

/** What a path in `mkdocs.yml`, such as the logo's, leads to. */
export interface Link {
  /** It works from any page. */
  href: string
  file?: SiteFile | undefined
}

export function isRemote(url: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)
}

/** The site's file at a URL that is relative to its root. */
export function fileAt({site}: Pick<FeatureContext, 'site'>, url: string): SiteFile | undefined {
  const wanted = posix.join('.', url.replace(/[?#].*/, ''))
  return site.files.find((file) => file.path === wanted || file.url === wanted)
}

/** Follow a path of the setting with this name. A file that is missing gives a warning. */
export function findLink(context: FeatureContext, setting: string, path: string): Link | undefined {
  const {astro, data} = context
  if (isRemote(path)) return {href: path}
  const below = path.startsWith(data.href) ? path.slice(data.href.length) : path
  // MkDocs' own themes publish what is above the root at the root.
  const file = fileAt(context, below.replace(/^(?:\.\.\/)+/, ''))
  if (file) return {href: data.href + file.url, file}
  if (path.startsWith('/')) return {href: path}
  if (existsSync(new URL(path, astro.config.publicDir.href))) return {href: data.href + path}
  warn(context, `\`${setting}\` names \`${path}\`, which is not a file of the site`)
  return undefined
}

/** Warn about something in `mkdocs.yml`. */
export function warn({astro, site}: FeatureContext, reason: string): void {
  astro.logger.warn(`${site.configPath}: ${reason}`)
}
