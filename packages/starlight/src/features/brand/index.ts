import {extraOf} from '../../config/settings.js'
import {featureFile} from '../../feature/assets.js'
import type {Feature} from '../../feature/types.js'
import {findFavicon} from './favicon.js'
import {findLogo} from './logo.js'
import {socialLinks} from './social.js'

/** The site's icon, logo, social links and copyright. */
export const brand: Feature = {
  name: 'brand',
  setup(context) {
    const {astro, own, site} = context
    const favicon = findFavicon(site, astro.config.publicDir)
    const logo = own.logo ? undefined : findLogo(context)
    const {homepage} = extraOf(site)
    const {copyright} = site
    return {
      pages: 'all',
      starlight: {favicon: favicon.href, social: socialLinks(context)},
      components: {
        ...(logo && {SiteTitle: featureFile('brand', 'SiteTitle.astro')}),
        ...(copyright && {Footer: featureFile('brand', 'Footer.astro')})
      },
      settings: {logo, copyright, homepage: typeof homepage === 'string' ? homepage : undefined},
      files: () => favicon.files
    }
  }
}
