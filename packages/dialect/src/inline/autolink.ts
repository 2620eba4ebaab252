import {inlinePriority} from '@pymd/util'
import type {Link} from 'mdast'
import {angleRule, endOfAngles} from './angles.js'
import type {Scan} from './scan.js'

function link(scan: Scan, start: number, end: number, url: string, value: string): Link {
  const text = scan.place({type: 'text', value}, start + 1, end - 1)
  return {type: 'link', title: null, url, children: [text], data: {autolink: true}}
}

const schemes = ['http', 'https', 'ftp', 'ftps']

function isUrl(inside: string): boolean {
  const end = inside.indexOf('://')
  return end !== -1 && schemes.includes(inside.slice(0, end).toLowerCase())
}

/** One word with something on both sides of its last `@`. With a `!` before that, it is markup. */
function isAddress(inside: string): boolean {
  const at = inside.lastIndexOf('@')
  const hasBothSides = at > 0 && at < inside.length - 1
  return hasBothSides && !inside.includes(' ') && !inside.slice(0, at).includes('!')
}

export const autolink = angleRule(
  {name: 'autolink', priority: inlinePriority.autolink, marker: '<'},
  (text) => (start) => endOfAngles(text, start, isUrl),
  (scan, start, end) => {
    const url = scan.plain(start + 1, end - 1)
    return link(scan, start, end, url, url)
  }
)

export const automail = angleRule(
  {name: 'automail', priority: inlinePriority.automail, marker: '@'},
  (text) => (start) => endOfAngles(text, start, isAddress),
  (scan, start, end) => {
    const address = scan.plain(start + 1, end - 1).replace(/^mailto:/, '')
    return link(scan, start, end, `mailto:${address}`, address)
  }
)
