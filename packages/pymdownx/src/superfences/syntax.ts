import {dialectRules, withDefaults} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {type FenceRules, fenceIslands} from './find.js'
import {defaults, type Options, schema} from './options.js'

/**
 * An extension for micromark. CommonMark finds nested fences by itself, so only the dialect gets
 * a rule. `highlights` says whether a header may have a title, line numbers and marked lines.
 */
export function superfences(
  options?: Options | null,
  highlights: () => boolean = () => true
): Extension {
  const settings = withDefaults('remarkSuperfences', schema, defaults, options)
  const {disableIndentedCodeBlocks} = settings
  let rules: FenceRules | undefined

  return {
    ...(disableIndentedCodeBlocks && {disable: {null: ['codeIndented']}}),
    pymd: dialectRules({
      name: 'superfences',
      fences(search) {
        rules ??= {...settings, highlights: highlights()}
        return fenceIslands(search, rules)
      },
      replaces: disableIndentedCodeBlocks ? ['outdent'] : []
    })
  }
}
