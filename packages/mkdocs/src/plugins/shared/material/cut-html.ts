import {HtmlScanner} from '@pymd/util'

/** Elements that have no end tag, or need none. */
const selfEnding = new Set(
  'area base br col dd dt embed hr img input li link meta option source td th tr track wbr'.split(
    ' '
  )
)

/** The end tags for the elements that the start of a piece of HTML leaves open. */
export function closeTags(html: string): string {
  const open: string[] = []
  const counts = new Map<string, number>()
  const count = (name: string, change: number) => counts.set(name, (counts.get(name) ?? 0) + change)
  const scanner = new HtmlScanner(html, new Set())
  for (let tag = scanner.next(0); tag; tag = scanner.next(scanner.after(tag))) {
    const {kind, name} = tag
    if (kind === 'open' && !selfEnding.has(name)) {
      open.push(name)
      count(name, 1)
    } else if (kind === 'close' && counts.get(name)) {
      for (const closed of open.splice(open.lastIndexOf(name))) count(closed, -1)
    }
  }
  return open.reduceRight((tags, name) => `${tags}</${name}>`, '')
}
