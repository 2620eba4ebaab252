import type {VFileMessage} from 'vfile-message'
import {type Level, report} from '../messages.js'
import type {Page, SiteFile} from '../types.js'
import {decodePath, splitUrl} from '../urls.js'
import type {AnchorLink} from './rewrite.js'

/** Collects what each page offers and what it links to, and then compares the two. */
export class AnchorChecker {
  readonly #anchors = new Map<SiteFile, ReadonlySet<string>>()
  readonly #links = new Map<Page, Array<AnchorLink<SiteFile>>>()

  add(page: Page, anchors: ReadonlySet<string>, links: Array<AnchorLink<SiteFile>>): void {
    this.#anchors.set(page, anchors)
    this.#links.set(page, links)
  }

  reportMissing(messages: VFileMessage[], level: Level): void {
    for (const [page, links] of this.#links) {
      for (const {url, target, position} of links) {
        const {fragment} = splitUrl(url)
        // Static files, and pages that failed, have no known anchors.
        const anchors = this.#anchors.get(target)
        if (!fragment || !anchors || anchors.has(fragment) || anchors.has(decodePath(fragment)))
          continue
        const place = target === page ? 'this page' : `\`${target.path}\``
        const reason = `Link \`${url}\` names an anchor that ${place} does not have`
        report(
          messages,
          {level, ruleId: 'missing-anchor', reason},
          {file: page.sourcePath, at: position}
        )
      }
    }
  }
}
