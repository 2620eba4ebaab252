import type {SitePlugin} from '@pymd/site'

export function literateNav(): SitePlugin {
  return {name: 'literate-nav'}
}
