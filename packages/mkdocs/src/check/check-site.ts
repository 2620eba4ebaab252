import {checkOptions, is, isRecord, type Schema} from '@pymd/util'
import type {VFileMessage} from 'vfile-message'
import {AnchorChecker} from '../links/anchors.js'
import {openSite} from '../load-site.js'
import {reasonOf, report} from '../messages.js'
import type {LoadOptions, Page} from '../types.js'
import {validationOf} from '../validation.js'
import {RelianceFinder} from './reliance.js'

export interface CheckOptions extends Pick<LoadOptions, 'env'> {
  /** Called before each page. `index` counts from 0. */
  onPage?: ((page: Page, index: number, count: number) => void) | undefined
}

export interface CheckResult {
  pageCount: number
  /** Those of the configuration, and then by file and line. */
  messages: VFileMessage[]
}

const schema: Schema<CheckOptions> = {
  env: {accepts: 'an object', test: isRecord},
  onPage: is.function
}

/** Render every page, and find what does not carry over and what is dead. */
export async function checkSite(
  path: string | URL = '.',
  options?: Readonly<CheckOptions> | null
): Promise<CheckResult> {
  const {env, onPage} = checkOptions('checkSite', schema, options)
  const {site, convert, isReadable} = await openSite(path, {env})
  const messages = [...site.messages]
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

  const sortKey = ({file = ''}: VFileMessage): string =>
    `${file.startsWith(site.docsDir) ? 1 : 0}${file}`
  messages.sort(
    (a, b) =>
      Number(sortKey(a) > sortKey(b)) - Number(sortKey(a) < sortKey(b)) ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0)
  )
  return {pageCount: site.pages.length, messages}
}
