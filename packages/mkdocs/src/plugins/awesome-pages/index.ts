import type {SitePlugin} from '@pymd/site'

export function awesomePages(): SitePlugin {
  return {name: 'awesome-pages'}
}
