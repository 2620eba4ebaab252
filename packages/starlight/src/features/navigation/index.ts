import {lists, themeOf} from '../../config/settings.js'
import {featureFile} from '../../feature/assets.js'
import {hasPlugin} from '../../feature/plugins.js'
import type {Feature} from '../../feature/types.js'
import {toSidebar} from './sidebar.js'

const file = (name: string): string => featureFile('navigation', name)

/** The sidebar, and Material's tabs, sections, index pages and path. */
export const navigation: Feature = {
  name: 'navigation',
  setup({site, data, own}) {
    // That plugin makes the whole sidebar, and refuses to run beside another.
    if ('sidebar' in own || hasPlugin(own, 'starlight-sidebar-topics')) return undefined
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
