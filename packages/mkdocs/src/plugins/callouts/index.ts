import type {SitePlugin} from '@pymd/site'

export function callouts(): SitePlugin {
  return {name: 'callouts'}
}
