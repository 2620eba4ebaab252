import {type ListStyle, matchAt} from '@pymd/util'
import type {List, ListItem, Parent, RootContent} from 'mdast'
import type {ListBlock, ListKind, Numbering} from './nodes.js'
import type {Settings} from './options.js'
import {isRoman, romanValue} from './roman.js'

const candidate = /(?:\d+|[a-z]+|[A-Z]+|#)[.)](?=[ \t])/y

const styleNames: Record<Numbering, string> = {
  1: 'decimal',
  a: 'lower-alpha',
  A: 'upper-alpha',
  i: 'lower-roman',
  I: 'upper-roman'
}

/** Which markers there are, and which make one list. It serves CommonMark and the dialect. */
export class FancyStyle implements ListStyle {
  private readonly alpha: boolean
  private readonly roman: boolean
  private readonly generic: boolean

  constructor(private readonly settings: Settings) {
    const styles = settings.additionalOrderedStyles
    this.alpha = styles.includes('alpha')
    this.roman = styles.includes('roman')
    this.generic = styles.includes('generic')
  }

  allows(numbering: string): numbering is Numbering {
    if (/^[aA]$/.test(numbering)) return this.alpha
    return /^[iI]$/.test(numbering) ? this.roman : numbering === '1'
  }

  markerAt(text: string, index: number): string | undefined {
    const marker = matchAt(candidate, text, index)?.[0]
    if (!marker || /^\d/.test(marker)) return marker
    const value = marker.slice(0, -1)
    if (value === '#') return this.generic ? marker : undefined
    // With one space, `B. Russell` is a name.
    if (/^[A-Z]\. (?![ \t])/.test(text.slice(index, index + 4))) return undefined
    return (this.alpha && value.length === 1) || (this.roman && isRoman(value)) ? marker : undefined
  }

  open(marker: string, previous: RootContent | undefined, parent: Parent): List | undefined {
    const before = previous?.type === 'list' ? previous.data?.kind : undefined
    const block = parent.type === 'listBlock' && !previous ? (parent as ListBlock) : undefined
    const forced = block && this.canForce(marker, block.numbering)
    const kind = forced
      ? {numbering: block.numbering, delimiter: marker.slice(-1)}
      : this.kindOf(marker, before, true)
    if (before && isSameKind(kind, before)) return undefined

    const start = block?.start ?? numberOf(marker, kind.numbering)
    const type = block?.numbering ?? kind.numbering
    const hProperties = {
      type,
      ...(block?.start !== undefined && {start}),
      ...(this.settings.injectStyle && {style: `list-style-type: ${styleNames[type]};`}),
      ...(this.settings.injectClass && {className: [`fancylists-${styleNames[type]}`]})
    }
    return {type: 'list', ordered: true, start, children: [], data: {kind, hProperties}}
  }

  continues(marker: string, list: List): boolean {
    const kind = list.data?.kind
    return kind !== undefined && isSameKind(this.kindOf(marker, kind, false), kind)
  }

  onItem(item: ListItem, marker: string): void {
    item.data = {...item.data, marker}
  }

  /** A single `c` is a letter, unless a Roman list is under way. An `i` opens a Roman one. */
  private kindOf(marker: string, current: ListKind | undefined, opensBlock: boolean): ListKind {
    const [value, delimiter] = [marker.slice(0, -1), marker.slice(-1)]
    if (value === '#') return {numbering: current?.numbering ?? '1', delimiter}
    if (/^\d/.test(value)) return {numbering: '1', delimiter}

    const isLower = value === value.toLowerCase()
    const alpha: ListKind = {numbering: isLower ? 'a' : 'A', delimiter}
    const roman: ListKind = {numbering: isLower ? 'i' : 'I', delimiter}
    if (value.length > 1 || !this.alpha) return roman
    if (!this.roman || !isRoman(value)) return alpha
    if (!opensBlock) return current && isSameKind(current, alpha) ? alpha : roman
    return value === roman.numbering || (current && isSameKind(current, roman)) ? roman : alpha
  }

  private canForce(marker: string, numbering: Numbering): boolean {
    const value = marker.slice(0, -1)
    if (value === '#') return true
    if (/^\d/.test(value)) return numbering === '1'
    return /[iI]/.test(numbering) ? isRoman(value) : numbering !== '1' && value.length === 1
  }
}

function isSameKind(a: ListKind, b: ListKind): boolean {
  return a.numbering === b.numbering && a.delimiter === b.delimiter
}

function numberOf(marker: string, numbering: Numbering): number {
  const value = marker.slice(0, -1)
  if (value === '#') return 1
  if (numbering === '1') return Number(value)
  return /[iI]/.test(numbering) ? romanValue(value) : Number.parseInt(value, 36) - 9
}
