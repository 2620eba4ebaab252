import {characterReference, decodeReferences, inlinePriority} from '@pymd/util'
import {decodeString} from 'micromark-util-decode-string'
import {type CoreInlineRule, patternRule} from './scan.js'

/** The reference leaves references to the browser, which forgives more than CommonMark. */
export function entity(isDialect: boolean): CoreInlineRule {
  const decode = isDialect ? decodeReferences : decodeString
  return patternRule(
    {name: 'entity', priority: inlinePriority.entity, marker: '&'},
    characterReference,
    (scan, start, end) => decode(scan.text.slice(start, end)),
    true
  )
}
