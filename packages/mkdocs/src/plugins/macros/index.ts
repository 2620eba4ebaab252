import type {SitePlugin} from '@pymd/site'

export function macros(): SitePlugin {
  return {name: 'macros'}
}
