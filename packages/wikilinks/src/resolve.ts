import type {Sections, Settings} from './options.js'
import {type FindPage, pageFinder} from './pages.js'
import {SectionIndex} from './sections.js'
import type {Wikilink} from './target.js'
import {hostOf, type SectionId, urlOf} from './url.js'

/** What a wiki link comes to. */
export interface Resolved {
  /** There is none if the page's name would be its host. */
  url: string | undefined
  classes: string
  isExternal: boolean
  isMissing: boolean
  lacksSection: boolean
}

/** Works out wiki links, for the tree and for micromark's HTML alike. */
export class Resolver {
  private readonly findPage: FindPage
  private readonly indexes = new WeakMap<Sections, SectionIndex>()

  constructor(
    readonly options: Settings,
    readonly sectionId: SectionId
  ) {
    this.findPage = pageFinder(options)
  }

  /** `settings` are the options, with what the document's header overrides. */
  resolve(target: Wikilink, settings: Settings): Resolved {
    const {page, section} = target
    const host = hostOf(settings.baseUrl)
    const isExternal = page !== '' && host !== undefined && host !== hostOf(this.options.baseUrl)
    const found = page === '' || isExternal || this.findPage(page)
    const index = section && typeof found === 'object' ? this.indexOf(found) : undefined
    const id = section && index?.find(section)

    return {
      url: urlOf(target, settings, id ? () => id : this.sectionId),
      classes: `${settings.htmlClass} ${found ? '' : settings.missingClass}`,
      isExternal,
      isMissing: !found,
      lacksSection: index !== undefined && id === undefined
    }
  }

  private indexOf(sections: Sections): SectionIndex {
    const index =
      this.indexes.get(sections) ?? new SectionIndex(this.sectionId).addSections(sections)
    this.indexes.set(sections, index)
    return index
  }
}
