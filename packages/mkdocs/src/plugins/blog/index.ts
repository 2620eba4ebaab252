import type {SitePlugin} from '@pymd/site'

export function blog(): SitePlugin {
  return {name: 'blog'}
}
