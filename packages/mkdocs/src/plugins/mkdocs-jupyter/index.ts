import type {SitePlugin} from '@pymd/site'

export function mkdocsJupyter(): SitePlugin {
  return {name: 'mkdocs-jupyter'}
}
