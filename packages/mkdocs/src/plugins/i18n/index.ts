import type {SitePlugin} from '@pymd/site'

export function i18n(): SitePlugin {
  return {name: 'i18n'}
}
