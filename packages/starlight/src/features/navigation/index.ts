import {lists, themeOf} from '../../config/settings.js'
import {featureFile} from '../../feature/assets.js'
import type {Feature} from '../../feature/types.js'
import {toSidebar} from './sidebar.js'

const file = (name: string): string => featureFile('navigation', name)

/** The sidebar, and Material's tabs, sections, index pages and path. */
export const navigation: Feature = {
  name: 'navigation',
  setup({site, data, own}) {
    if ('sidebar' in own) return undefined
    const has = (name: string): boolean => lists(themeOf(site).features, `navigation.${name}`)
    return {
      starlight: {sidebar: toSidebar(data, has('expand'))},
      middleware: file('middleware.js'),
      components: {
        Sidebar: file('Sidebar.astro'),
        ...(has('tabs') && {Header: file('Header.astro')}),
        ...(has('path') && {ContentPanel: file('ContentPanel.astro')})
      },
      pages: 'all'
    }
  }
}
