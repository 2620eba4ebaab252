import {extraScripts} from '../../config/scripts.js'
import {assetFolder} from '../../feature/assets.js'
import type {Feature, HeadTag} from '../../feature/types.js'
import {mathSetup} from '../math/setup.js'

/** A site's scripts call their typesetter on every page, but only some pages load it. */
export const mathCalls: Feature = {
  name: 'math-calls',
  setup({site, data, own}) {
    if (own.extraJavascript === false) return undefined
    const {configs, katex, mathjax} = mathSetup(site)
    const hasSetup = extraScripts(site).some(({path}) => /mathjax|katex/i.test(path))
    if (!hasSetup && katex.length + mathjax.length + configs.length === 0) return undefined
    const files = configs.map((text, at) => ({outputPath: `${assetFolder}/math-${at}.js`, text}))
    const lastHead = files.map(
      ({outputPath}): HeadTag => ({
        tag: 'script',
        attrs: {defer: true, src: data.href + outputPath}
      })
    )
    return {pages: 'all', lastHead, files: () => files}
  }
}
