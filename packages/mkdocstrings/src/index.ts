import type {SitePlugin} from '@pymd/site'

export function mkdocstrings(): SitePlugin {
  return {name: 'mkdocstrings'}
}

export function autorefs(): SitePlugin {
  return {name: 'autorefs'}
}

export default mkdocstrings
