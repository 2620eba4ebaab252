import {featureFile} from '../../feature/assets.js'
import type {Feature} from '../../feature/types.js'
import {rehypeHeadings} from './markup.js'

export const headings: Feature = {
  name: 'headings',
  setup: () => ({
    pages: 'all',
    components: {PageTitle: featureFile('headings', 'PageTitle.astro')},
    rehypePlugins: [rehypeHeadings]
  })
}
