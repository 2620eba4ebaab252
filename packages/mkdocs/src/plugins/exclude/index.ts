import type {SitePlugin} from '@pymd/site'

export function exclude(): SitePlugin {
  return {name: 'exclude'}
}
