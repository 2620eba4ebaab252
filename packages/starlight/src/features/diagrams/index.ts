import {element} from '@pymd/util'
import type {Element} from 'hast'
import {toString as toText} from 'hast-util-to-string'
import {extraScripts, libraryAt} from '../../config/scripts.js'
import {assetFolder, libraryFiles} from '../../feature/assets.js'
import {classesOf} from '../../feature/tree.js'
import type {Feature, HeadTag} from '../../feature/types.js'
import {codeOf, languageOf} from '../code/block.js'

const standIn: HeadTag = {
  tag: 'script',
  content: 'mermaid = {init() {}, initialize() {}, async run() {}}'
}
const script = 'mermaid.min.js'

/** Keep Mermaid's source from Expressive Code, for `client.ts` to draw. */
export const diagrams: Feature = {
  name: 'diagrams',
  setup: ({data, site}) => ({
    // The site's own script sets up its Mermaid on every page, but only some pages load ours.
    starlight: extraScripts(site).some(({path}) => libraryAt(path) === 'mermaid')
      ? {head: [standIn]}
      : {},
    element(node, {use}) {
      if (!isDiagram(node)) return undefined
      use()
      const className = ['mermaid', 'not-content']
      return element('pre', {id: node.properties.id, className}, [toText(node)])
    },
    head: [
      {tag: 'script', attrs: {defer: true, src: `${data.href}${assetFolder}/mermaid/${script}`}}
    ],
    files: () => libraryFiles('mermaid', `mermaid/dist/${script}`, [script])
  })
}

function isDiagram(node: Element): boolean {
  if (node.tagName !== 'pre' && node.tagName !== 'div') return false
  const code = codeOf(node)
  return classesOf(node).includes('mermaid') || (code ? languageOf(code) === 'mermaid' : false)
}
