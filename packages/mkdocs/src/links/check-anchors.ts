import type {SiteMessage} from '../messages.js'
import type {HostResult, Page, Site, SiteFile} from '../types.js'
import {splitUrl} from '../urls.js'
import {validationOf} from '../validation.js'
import {AnchorChecker} from './anchors.js'
import {anchorsIn} from './html.js'
import type {AnchorLink} from './rewrite.js'

interface Found {
  anchors: ReadonlySet<string>
  anchorLinks: Array<AnchorLink<SiteFile>>
}

/** The links of `pages` to anchors that are not there. Only what a host's results leave open is rendered. */
export function checkAnchors(
  site: Site,
  pages: Page[],
  convert: (page: Page) => Found,
  resultOf: (page: Page) => HostResult | undefined = () => undefined
): SiteMessage[] {
  const found = new Map<Page, Found>()
  const foundIn = (page: Page): Found => {
    const {anchors, anchorLinks} = found.get(page) ?? convert(page)
    found.set(page, {anchors, anchorLinks})
    return {anchors, anchorLinks}
  }
  const anchorsOf = (page: Page): Found['anchors'] => {
    try {
      return foundIn(page).anchors
    } catch (error) {
      // A host may render with milder options, as Starlight does without `check_paths`.
      const result = resultOf(page)
      if (!result) throw error
      return anchorsIn(result.html)
    }
  }
  const openLinks = (page: Page): Found['anchorLinks'] =>
    resultOf(page)?.anchorLinks.flatMap(({url, path, position}) => {
      const target = site.page(path)
      const isThere = target && resultOf(target)?.html.includes(` id="${splitUrl(url).fragment}"`)
      return target && !isThere ? {url, target, position} : []
    }) ?? foundIn(page).anchorLinks

  const links = new Map(pages.map((page) => [page, openLinks(page)]))
  const targets = new Set([...links.values()].flat().map(({target}) => target))
  const checker = new AnchorChecker()
  for (const [page, own] of links) {
    checker.add(page, targets.has(page) ? anchorsOf(page) : new Set(), own)
  }
  const messages: SiteMessage[] = []
  checker.reportMissing(messages, validationOf(site.settings, 'links').anchors)
  return messages
}
