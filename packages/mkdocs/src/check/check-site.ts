import {sep} from 'node:path'
import {checkOptions, is, type Schema} from '@pymd/util'
import type {VFileMessage} from 'vfile-message'
import {AnchorChecker} from '../links/anchors.js'
import {loadSchema, openSite} from '../load-site.js'
import {reasonOf, report, type SiteMessage} from '../messages.js'
import {sortedBy} from '../nav/order.js'
import type {LoadOptions, Page, Site} from '../types.js'
import {validationOf} from '../validation.js'
import {astroPages} from './astro-pages.js'
import {findUnknownBlocks} from './blocks.js'
import {findMissingHomes} from './home-page.js'
import {describeHook} from './hooks.js'
import {RelianceFinder} from './reliance.js'
import {complete} from './rules.js'
import {findTemplates} from './templates.js'

export interface CheckOptions extends LoadOptions {
  /** Called before each page. `index` counts from 0. */
  onPage?: ((page: Page, index: number, count: number) => void) | undefined
}

export interface CheckResult {
  pageCount: number
  /** Those of the configuration, and then by file and line. */
  messages: SiteMessage[]
}

const schema: Schema<CheckOptions> = {...loadSchema, onPage: is.function}

/** Render every page, and find what does not carry over and what is dead. */
export async function checkSite(
  path: string | URL = '.',
  options?: Readonly<CheckOptions> | null
): Promise<CheckResult> {
  const {onPage, ...loadOptions} = checkOptions('checkSite', schema, options)
  const plugins = [astroPages, ...(loadOptions.plugins ?? [])]
  const {site, convert, isReadable} = await openSite(path, {...loadOptions, plugins})
  const outputs = await site.outputs()
  const messages: SiteMessage[] = [...site.messages]
  const anchors = new AnchorChecker()
  const reliance = new RelianceFinder(site, messages)

  for (const [index, page] of site.pages.entries()) {
    onPage?.(page, index, site.pages.length)
    if (!isReadable(page)) continue
    try {
      const {anchors: own, tree, anchorLinks, messages: found} = convert(page)
      for (const message of found) messages.push(message)
      anchors.add(page, own, anchorLinks)
      reliance.search(page, tree)
      findUnknownBlocks(page, tree, messages)
    } catch (error) {
      // `file.fail` throws a message, which has its own rule and place.
      const {ruleId = 'not-rendered', place} = error as Partial<VFileMessage>
      report(
        messages,
        {level: 'error', ruleId, reason: reasonOf(error)},
        {file: page.sourcePath, at: place}
      )
    }
  }
  anchors.reportMissing(messages, validationOf(site.settings, 'links').anchors)
  reliance.excuseUnused()
  findTemplates(site, messages)
  findMissingHomes(site, outputs, messages)

  for (const message of messages) {
    if (message.ruleId === 'unsupported-hook') describeHook(message, site)
    complete(message)
  }
  return {pageCount: site.pages.length, messages: inOrder(distinct(messages), site)}
}

/** A page that stands in for its translations says the same in each language. */
function distinct(messages: SiteMessage[]): SiteMessage[] {
  const seen = new Set<string>()
  return messages.filter(({file, line, column, ruleId, reason}) => {
    // Of an anchor, the reason names the target, which each language has its own path for.
    const key = `${file}:${line}:${column}:${ruleId === 'missing-anchor' ? reason.split('`')[1] : reason}`
    return !seen.has(key) && seen.add(key)
  })
}

function inOrder(messages: SiteMessage[], {docsDir}: Site): SiteMessage[] {
  return sortedBy(messages, ({file = '', line = 0, column = 0}) => [
    file.startsWith(docsDir + sep) ? 1 : 0,
    file,
    line,
    column
  ])
}
