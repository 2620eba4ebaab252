import {leafSyntax} from '@pymd/util'
import {codes} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import {mathConstructs, mathRule} from './block.js'
import {inlineMath} from './inline.js'
import {type Options, resolveOptions} from './options.js'

/** An extension for micromark. Where it reads dollars, it turns `remark-math`'s syntax off. */
export function arithmatex(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  const block = mathConstructs(settings)
  const rules = {name: 'arithmatex', blocks: [mathRule(settings)], escapable: '$'}
  return {
    ...leafSyntax(inlineMath(settings), rules),
    flow: {[codes.dollarSign]: block, [codes.backslash]: block},
    disable: {
      null: [
        ...(settings.inlineSyntax.includes('dollar') ? ['mathText'] : []),
        ...(settings.blockSyntax.includes('dollar') ? ['mathFlow'] : [])
      ]
    }
  }
}
