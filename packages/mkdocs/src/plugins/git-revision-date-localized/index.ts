import type {SitePlugin} from '@pymd/site'

export function gitRevisionDateLocalized(): SitePlugin {
  return {name: 'git-revision-date-localized'}
}
