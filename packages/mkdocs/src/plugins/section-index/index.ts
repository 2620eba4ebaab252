import type {SitePlugin} from '@pymd/site'

export function sectionIndex(): SitePlugin {
  return {name: 'section-index'}
}
