/// <reference types="node" />
// Where no plugin can look at other pages, a page's tree follows from a few things that are quick to read.
import {createHash} from 'node:crypto'
import {readFileSync} from 'node:fs'
import {resolve} from 'node:path'
import type {Page, Site, SiteMessage} from '@pymd/mkdocs'
import {walkFolders} from '@pymd/site'
import {isRecord} from '@pymd/util'

/** A page that looks for files may find other ones next time. */
const searchesFiles = /-8<-|\{[!*]/

/** Digests of what the pages of one load are made from. */
export class Inputs {
  readonly #site: string
  readonly #files = new Map<string, string>()

  constructor(site: Site, environment: string) {
    const {pages, files, excluded} = site
    const targets = [pages, files, excluded].map((all) => all.map(({path, url}) => [path, url]))
    this.#site = digest(JSON.stringify([environment, targets, customIcons(site)]))
  }

  /** It is `undefined` for a page that must be read each time. */
  of(
    page: Page,
    includes: string[],
    messages: Array<Pick<SiteMessage, 'ruleId'>>
  ): string | undefined {
    const lacksFile = messages.some(({ruleId}) => /snippet|include/.test(`${ruleId}`))
    if (lacksFile || searchesFiles.test(page.text)) return undefined
    const included = includes.map((path) => this.#digestOf(path))
    return digest([this.#site, page.path, page.sourcePath, page.text, ...included].join('\0'))
  }

  #digestOf(path: string): string {
    try {
      const known = this.#files.get(path) ?? digest(readFileSync(path))
      this.#files.set(path, known)
      return known
    } catch {
      return 'unreadable'
    }
  }
}

/** A new icon gives meaning to a name that was text. */
function customIcons({options, configPath}: Site): string[] {
  const settings = options.extensionConfigs['pymdownx.emoji']?.options
  const folders = isRecord(settings) ? [settings.custom_icons ?? []].flat() : []
  return folders.flatMap((folder) =>
    [...walkFolders(resolve(configPath, '..', String(folder)), () => {})].flatMap(
      ({files}) => files
    )
  )
}

function digest(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('base64')
}
