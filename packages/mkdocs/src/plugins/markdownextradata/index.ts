import type {SitePlugin} from '@pymd/site'

export function markdownextradata(): SitePlugin {
  return {name: 'markdownextradata'}
}
