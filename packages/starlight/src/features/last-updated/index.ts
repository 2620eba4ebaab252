import {featureFile} from '../../feature/assets.js'
import type {Feature} from '../../feature/types.js'

/** Give Starlight's `lastUpdated` the dates from git, and show them in the site's own format. */
export const lastUpdated: Feature = {
  name: 'last-updated',
  setup: ({site, own}) =>
    own.lastUpdated !== false && site.pages.some(({details}) => details?.dates)
      ? {
          components: {LastUpdated: featureFile('last-updated', 'LastUpdated.astro')},
          // Only dates such as "2 weeks ago" need the script and the style.
          pages: (_, {details}) => details?.dates?.isRelative ?? false,

          entry(entry, {details}) {
            // A page's own value wins.
            if (!details?.dates || !entry.rendered || 'lastUpdated' in entry.data) return entry
            const {metadata} = entry.rendered
            const frontmatter = {...metadata?.frontmatter, pymdDates: details.dates}
            return {
              ...entry,
              data: {...entry.data, lastUpdated: new Date(details.dates.updated.iso)},
              rendered: {...entry.rendered, metadata: {...metadata, frontmatter}}
            }
          }
        }
      : undefined
}
