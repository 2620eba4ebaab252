import type {Html, PhrasingContent} from 'mdast'
import type {Scan} from './scan.js'

const coreTypes = /^(?:text|(?:inline|embedded)Code|emphasis|strong|(?:link|image)(?:Reference)?)$/

export function commentNode(scan: Scan, start: number, end: number): Html {
  const value = scan.source(start, end)
  const parts = scan
    .pieces(start, end)
    .map(({source, built}) => (typeof built === 'object' && isCore(built) ? built : source))
  return parts.every((part) => typeof part === 'string')
    ? {type: 'html', value}
    : {type: 'html', value, data: {comment: {source: value, parts}}}
}

/** A plugin's node needs that plugin's steps, and only that of fences looks into comments. */
function isCore(node: PhrasingContent): boolean {
  return coreTypes.test(node.type) && (!('children' in node) || node.children.every(isCore))
}
