import type {SitePlugin} from '@pymd/site'

export function awesomeNav(): SitePlugin {
  return {name: 'awesome-nav'}
}
