import {characterReference, decodeReferences, inlinePriority} from '@pymd/util'
import {decodeString} from 'micromark-util-decode-string'
import {type CoreInlineRule, patternRule} from './scan.js'

/** The reference also gives a number the semicolon that it lacks, unless a hexadecimal digit follows. */
const lenientReference = /&(?:[a-z\d]+;|#(?:\d+|x[\da-f]+)(?:;|(?![\da-f])))/gi

/** The reference leaves references to the browser, which forgives more than CommonMark. */
export function entity(isDialect: boolean): CoreInlineRule {
  const decode = isDialect
    ? (text: string) => decodeReferences(text.replace(/;?$/, ';'))
    : decodeString
  return patternRule(
    {name: 'entity', priority: inlinePriority.entity, marker: '&'},
    isDialect ? lenientReference : characterReference,
    (scan, start, end) => decode(scan.text.slice(start, end)),
    true
  )
}
