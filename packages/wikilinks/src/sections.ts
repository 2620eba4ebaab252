import {eachNode, headingText, slugifyUnicode} from '@pymd/util'
import type {Parent, Root} from 'mdast'
import type {Sections} from './options.js'
import type {SectionId} from './url.js'

/** The places on one page that a link can name: by a heading's text, or by an id. */
export class SectionIndex {
  private readonly ids = new Set<string>()
  private readonly byText = new Map<string, string>()
  private readonly byWords = new Map<string, string>()

  constructor(private readonly slug: SectionId) {}

  /** Add the ids and headings of a tree. */
  addTree(tree: Root): this {
    eachNode(tree, (node) => {
      const id = node.data?.hProperties?.id
      if (id) this.ids.add(String(id))
      if (node.type === 'html') {
        for (const [, name = ''] of node.value.matchAll(/\s(?:id|name)=["']?([^\s"'>]+)/g))
          this.ids.add(name)
      }
      if (node.type !== 'heading' && !/^h[1-6]$/.test(node.data?.hName ?? '')) return

      const text = headingText(node as Parent)
      // Without `toc`, the host gives the ids, and this is the best guess.
      this.addHeading(String(id ?? this.slug(text)), text)
    })
    return this
  }

  /** Add what the option `pages` has for a page. */
  addSections(sections: Sections): this {
    for (const section of sections) {
      if (typeof section === 'string') {
        this.addHeading(this.slug(section), section)
      } else {
        this.addHeading(section.id, section.text ?? section.id)
        this.addSections(section.children ?? [])
      }
    }
    return this
  }

  /** The id that a link to a section leads to. */
  find(section: string): string | undefined {
    const {ids, slug} = this
    return (
      this.byText.get(section) ??
      (ids.has(section) ? section : undefined) ??
      this.byWords.get(wordsOf(section)) ??
      (ids.has(slug(section)) && /[a-z\d]/i.test(section) ? slug(section) : undefined)
    )
  }

  private addHeading(id: string, text: string): void {
    const words = wordsOf(text)
    this.ids.add(id)
    if (!this.byText.has(text)) this.byText.set(text, id)
    if (words && !this.byWords.has(words)) this.byWords.set(words, id)
  }
}

/** Case and punctuation do not count: `smarty` may have changed the heading's. */
function wordsOf(text: string): string {
  return slugifyUnicode(text).replaceAll('-', '')
}
