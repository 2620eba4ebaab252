import type {SitePlugin} from '@pymd/site'

export function rss(): SitePlugin {
  return {name: 'rss'}
}
