import type {SitePlugin} from '@pymd/site'

export function gitRevisionDate(): SitePlugin {
  return {name: 'git-revision-date'}
}
