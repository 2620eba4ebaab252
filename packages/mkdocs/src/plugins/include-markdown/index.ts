import type {SitePlugin} from '@pymd/site'

export function includeMarkdown(): SitePlugin {
  return {name: 'include-markdown'}
}
