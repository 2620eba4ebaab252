import type {SitePlugin} from '@pymd/site'

export function meta(): SitePlugin {
  return {name: 'meta'}
}
