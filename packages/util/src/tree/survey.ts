import type {Nodes, Parent, Root} from 'mdast'

/** What a tree holds. One walk finds that out for all the steps that would each search in vain. */
export class Survey {
  private readonly types = new Set<string>()
  private readonly dataFields = new Set<string>()
  /** The values of all `text` nodes: no code, no URL and no raw HTML. */
  prose = ''

  constructor(tree: Root) {
    this.add(tree)
  }

  hasNode(type: string): boolean {
    return this.types.has(type)
  }

  /** Whether a node other than text has this field in its `data`. */
  hasData(field: string): boolean {
    return this.dataFields.has(field)
  }

  private add({children, data, type}: Partial<Parent> & Nodes): void {
    this.types.add(type)
    if (data) for (const field in data) this.dataFields.add(field)
    if (!children) return
    for (let index = 0, count = children.length; index < count; index++) {
      const child = children[index] as Nodes
      if (child.type === 'text') this.prose += child.value
      else this.add(child)
    }
  }
}
