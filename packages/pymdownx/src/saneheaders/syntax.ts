import {dialectRules} from '@pymd/util'
import type {Extension} from 'micromark-util-types'

/** An extension for micromark. CommonMark wants the space anyway, so only the dialect changes. */
export function saneheaders(): Extension {
  return {pymd: dialectRules({name: 'saneheaders', saneHeaders: true})}
}
