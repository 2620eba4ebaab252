import {element} from '@pymd/util'
import type {Element} from 'hast'
import {toString as toText} from 'hast-util-to-string'
import {assetFolder, libraryFiles} from '../../feature/assets.js'
import {classesOf} from '../../feature/tree.js'
import type {Feature} from '../../feature/types.js'
import {codeOf, languageOf} from '../code/markup.js'

const script = 'mermaid.min.js'

/** Keep Mermaid's source from Expressive Code, for `client.ts` to draw. */
export const diagrams: Feature = {
  name: 'diagrams',
  setup: ({data}) => ({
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
