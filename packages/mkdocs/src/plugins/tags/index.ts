import type {Label, SiteContext, SitePlugin, SourcePage} from '@pymd/site'
import {reasonOf} from '../../messages.js'
import {type Listing, listingNodes, select} from './listing.js'
import {readQuery, replaceMarkers} from './markers.js'
import {readOptions, type Settings} from './options.js'
import {isWanted, readTagged, type Tag, type TaggedPage} from './tagged.js'

/** Material's tags: labels on pages, and lists of the pages that have each. */
export function tags(): SitePlugin {
  let settings: Settings
  let tagged: TaggedPage[] = []

  return {
    name: 'tags',
    // By then all pages are there, with their URLs and their whole headers.
    priority: {nav: -75, markdown: -50},

    config(_, context) {
      settings = readOptions(context)
    },

    nav(nav, context) {
      tagged = readTagged(settings, context)
      if (!settings.showsTags) return nav
      const listings = findListings(context)
      for (const {page, tags} of tagged) {
        const shown = tags.filter(({isShadow}) => settings.shadow.isShown || !isShadow)
        const labels = shown.map((tag) => labelOf(tag, page, listings))
        if (labels.length > 0) page.details.tags = [...(page.details.tags ?? []), ...labels]
      }
      return nav
    },

    markdown: (text, context) => withMarker(text, context.page, context),

    tree(tree, context) {
      const {page, purpose} = context
      if (purpose === 'title' || !settings.listings.isOn || !isWanted(page, settings)) return
      replaceMarkers(tree, settings.listings.directive, ({node, argument, depth}) => {
        try {
          const query = readQuery(argument, settings)
          const layout = {depth: depth + 1, hasToc: query.hasToc}
          return listingNodes(select(tagged, page, query), layout, settings, context)
        } catch (error) {
          const reason = `The list of tags is left out: ${reasonOf(error)}`
          context.report({ruleId: 'invalid-listing', reason, loss: 'content', node})
          return []
        }
      })
    },

    outputs({config, titleOf}) {
      if (settings.exportFile === undefined) return []
      const mappings = tagged.map(({page, tags}) => ({
        item: {url: page.url, title: titleOf(page)},
        tags: tags.map(({name}) => name)
      }))
      const outputPath = decodeURI(config.language?.url ?? '') + settings.exportFile
      return [{outputPath, text: JSON.stringify({mappings})}]
    }
  }

  /** The page that `tags_file` names has a list in the place of `[TAGS]`, or else at its end. */
  function withMarker(text: string, page: SourcePage, {files}: SiteContext): string {
    const {file, directive} = settings.listings
    if (file === undefined || files.page(file) !== page) return text
    const marker = `\n\n<!-- ${directive} -->\n\n`
    if (text.includes('[TAGS]')) return text.replaceAll('[TAGS]', () => marker)
    return text.includes(`<!-- ${directive}`) ? text : text + marker
  }

  function findListings(context: SiteContext): Array<[SourcePage, Listing]> {
    const {isOn, directive} = settings.listings
    const listings: Array<[SourcePage, Listing]> = []
    for (const page of isOn ? context.files.pages() : []) {
      const text = withMarker(page.body, page, context)
      if (!text.includes(directive) || !isWanted(page, settings)) continue
      try {
        replaceMarkers(context.parse(text), directive, ({argument}) => {
          listings.push([page, select(tagged, page, readQuery(argument, settings))])
          return []
        })
      } catch {
        // Rendering the page will say what is wrong with it.
      }
    }
    return listings
  }
}

/** A tag leads to the list whose URL shares most with that of its page. */
function labelOf(tag: Tag, page: SourcePage, listings: Array<[SourcePage, Listing]>): Label {
  const steps = page.url.split('/')
  const closeness = ({url}: SourcePage): number =>
    [...url.split('/'), undefined].findIndex((step, index) => !step || step !== steps[index])
  const [nearest] = listings
    .flatMap(([host, listing]) => (listing.has(tag) ? host : []))
    .sort((a, b) => closeness(b) - closeness(a))
  return nearest ? {name: tag.name, url: `${nearest.url}#${tag.id}`} : {name: tag.name}
}
