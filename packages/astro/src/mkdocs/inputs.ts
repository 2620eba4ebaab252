/// <reference types="node" />
// Where no plugin can look at other pages, a page's tree follows from a few things that are quick to read.
import {readFileSync, realpathSync, statSync} from 'node:fs'
import {resolve} from 'node:path'
import type {Page, Site} from '@pymd/mkdocs'
import {walkFolders} from '@pymd/site'
import {isRecord} from '@pymd/util'
import {hashOf} from './hash.js'

/** The files that a page has read, and all paths at which it has looked for one. */
export interface Reads {
  includes: string[]
  lookups: string[] | 'elsewhere'
}

/** Digests of what the pages of one load are made from. */
export class Inputs {
  readonly #site: string
  readonly #contentOf = remembering((path) => hashOf(readFileSync(path)))
  readonly #targetOf = remembering((path) => `${statSync(path).isFile()} ${realpathSync(path)}`)

  constructor(site: Site, environment: string) {
    const {pages, files, excluded} = site
    const targets = [pages, files, excluded].map((all) => all.map(({path, url}) => [path, url]))
    this.#site = hashOf(JSON.stringify([environment, targets, customIcons(site)]))
  }

  /** It is `undefined` for a page that must be read each time. */
  of(page: Page, {includes, lookups}: Reads): string | undefined {
    if (!Array.isArray(lookups)) return undefined
    const found = [...includes.map(this.#contentOf), ...lookups.map(this.#targetOf)]
    return hashOf([this.#site, page.path, page.sourcePath, page.text, ...found].join('\0'))
  }
}

/** `ask` is called once for each path. What it cannot tell is the same each time. */
function remembering(ask: (path: string) => string): (path: string) => string {
  const answers = new Map<string, string>()
  return (path) => {
    try {
      answers.set(path, answers.get(path) ?? ask(path))
    } catch {
      answers.set(path, 'unknown')
    }
    return answers.get(path) as string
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
