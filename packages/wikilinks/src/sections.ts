import {eachNode, headingText, slugifyUnicode} from '@pymd/util'
import type {Link, Parent, Root} from 'mdast'
import type {VFile} from 'vfile'
import type {SectionId} from './url.js'

/** Point each `[[#Section]]` at the id that its heading got. */
export function resolveSections(links: Link[], tree: Root, file: VFile, slug: SectionId): void {
  const ids = new Set<string>()
  const byText = new Map<string, string>()
  const byWords = new Map<string, string>()

  eachNode(tree, (node) => {
    const id = node.data?.hProperties?.id
    if (id) ids.add(String(id))
    if (node.type === 'html') {
      for (const [, name = ''] of node.value.matchAll(/\s(?:id|name)=["']?([^\s"'>]+)/g))
        ids.add(name)
    }
    if (node.type !== 'heading' && !/^h[1-6]$/.test(node.data?.hName ?? '')) return

    const text = headingText(node as Parent)
    // Without `toc`, the host gives the ids, and this is the best guess.
    const own = String(id ?? slug(text))
    ids.add(own)
    if (!byText.has(text)) byText.set(text, own)
    if (!byWords.has(wordsOf(text))) byWords.set(wordsOf(text), own)
  })
  byWords.delete('')

  for (const node of links) {
    const section = node.data?.wikilink?.section as string
    const id =
      byText.get(section) ??
      (ids.has(section) ? section : undefined) ??
      byWords.get(wordsOf(section)) ??
      (ids.has(slug(section)) && /[a-z\d]/i.test(section) ? slug(section) : undefined)
    if (id !== undefined) {
      node.url = `#${id}`
    } else {
      const place = node.position
      const reason = `This page has no section \`${section}\``
      file.message(reason, {place, source: 'remark-wikilinks', ruleId: 'missing-section'})
    }
  }
}

/** Case and punctuation do not count: `smarty` may have changed the heading's. */
function wordsOf(text: string): string {
  return slugifyUnicode(text).replaceAll('-', '')
}
