import {inlinePriority} from '@pymd/util'
import {patternRule} from './scan.js'

export const hardBreak = patternRule(
  {name: 'linebreak', priority: inlinePriority.lineBreak, marker: '  \n'},
  /(?<! ) {2,}\n/g,
  () => ({type: 'break'})
)
