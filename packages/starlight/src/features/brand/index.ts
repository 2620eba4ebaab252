import type {Feature} from '../../feature/types.js'
import {findFavicon} from './favicon.js'

export const brand: Feature = {
  name: 'brand',
  setup({site, astro}) {
    const {href, files} = findFavicon(site, astro.config.publicDir)
    return {pages: 'all', starlight: {favicon: href}, files: () => files}
  }
}
