import type {Parents, Properties, RootContent} from 'hast'
import {contentOf} from './elements.js'

/** Whether a node holds the same markup as a parsed one. */
export function haveSameContent(a: Parents, b: Parents): boolean {
  const left = contentOf(a).children
  const right = contentOf(b).children
  return left.length === right.length && left.every((node, index) => isSame(node, right[index]))
}

function isSame(a: RootContent, b: RootContent | undefined): boolean {
  if (a.type !== b?.type) return false
  if (a.type === 'element' && b.type === 'element') {
    return (
      a.tagName === b.tagName && areSame(a.properties ?? {}, b.properties) && haveSameContent(a, b)
    )
  }
  return 'value' in a && 'value' in b && a.value === b.value
}

function areSame(a: Properties, b: Properties): boolean {
  const names = Object.keys(a).filter((name) => a[name] !== null && a[name] !== undefined)
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => name in b && String(a[name]) === String(b[name]))
  )
}
