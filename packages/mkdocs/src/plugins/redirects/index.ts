import type {SitePlugin} from '@pymd/site'

export function redirects(): SitePlugin {
  return {name: 'redirects'}
}
