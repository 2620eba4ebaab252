import {patternRule} from './scan.js'

export const hardBreak = patternRule(
  {name: 'linebreak', priority: 100, marker: '  \n'},
  /(?<! ) {2,}\n/g,
  () => ({type: 'break'})
)
