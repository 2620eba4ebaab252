import {findLink, warn} from '../../config/links.js'
import {extraScripts, libraryAt} from '../../config/scripts.js'
import type {Feature, HeadTag} from '../../feature/types.js'

/** `extra_javascript`, after what such scripts expect of Material. */
export const extraJs: Feature = {
  name: 'extra-js',
  setup(context) {
    if (context.own.extraJavascript === false) return undefined
    const logger: {warn: unknown; info?(message: string): void} = context.astro.logger
    const lastHead = extraScripts(context.site).flatMap(({path, type, async}): HeadTag[] => {
      if (/\/\/(?:[^/]*\.)?polyfill\.io(?:[/?]|$)/i.test(path)) {
        warn(context, `\`${path}\` is left out, since polyfill.io has served malicious code`)
        return []
      }
      if (libraryAt(path)) {
        logger.info?.(`\`${path}\` is left out, for a copy that the site serves itself`)
        return []
      }
      const src = findLink(context, 'extra_javascript', path)?.href
      // MkDocs has them at the end of the body, so they expect the page to be there.
      return src ? [{tag: 'script', attrs: {src, type, async, defer: true}}] : []
    })
    return lastHead.length > 0 ? {pages: 'all', lastHead} : undefined
  }
}
