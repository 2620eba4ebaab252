import type {SitePlugin} from '@pymd/site'

export function tags(): SitePlugin {
  return {name: 'tags'}
}
