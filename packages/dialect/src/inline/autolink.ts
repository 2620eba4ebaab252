import {inlinePriority} from '@pymd/util'
import type {Link} from 'mdast'
import {patternRule, type Scan} from './scan.js'

function link(scan: Scan, start: number, end: number, url: string, value: string): Link {
  const text = scan.place({type: 'text', value}, start + 1, end - 1)
  return {type: 'link', title: null, url, children: [text], data: {autolink: true}}
}

export const autolink = patternRule(
  {name: 'autolink', priority: inlinePriority.autolink, marker: '<'},
  /<(?:f|ht)tps?:\/\/[^<>]*>/gi,
  (scan, start, end) => {
    const url = scan.plain(start + 1, end - 1)
    return link(scan, start, end, url, url)
  }
)

export const automail = patternRule(
  {name: 'automail', priority: inlinePriority.automail, marker: '@'},
  /<[^<> !]+@[^@<> ]+>/g,
  (scan, start, end) => {
    const address = scan.plain(start + 1, end - 1).replace(/^mailto:/, '')
    return link(scan, start, end, `mailto:${address}`, address)
  }
)
