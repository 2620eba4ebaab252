import type {SitePlugin} from '@pymd/site'

export function roamlinks(): SitePlugin {
  return {name: 'roamlinks'}
}
