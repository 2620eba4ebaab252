import type {SitePlugin} from '@pymd/site'

export function autolinks(): SitePlugin {
  return {name: 'autolinks'}
}
