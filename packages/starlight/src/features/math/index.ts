import {assetFolder, libraryFiles} from '../../feature/assets.js'
import type {Feature} from '../../feature/types.js'
import {rehypeMath} from './markup.js'

export const math: Feature = {
  name: 'math',
  setup: ({data}) => ({
    rehypePlugins: [rehypeMath],
    head: [
      {
        tag: 'link',
        attrs: {rel: 'stylesheet', href: `${data.href}${assetFolder}/katex/katex.min.css`}
      }
    ],
    files: () => libraryFiles('katex', 'katex/dist/katex.min.css', ['katex.min.css', 'fonts/'])
  })
}
