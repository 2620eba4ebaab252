import type {SourcePage} from '@pymd/site'
import type {InventoryItem} from '../inventory/format.js'
import type {Job} from '../render/job.js'
import {Aliases} from './aliases.js'
import type {Anchor} from './anchors.js'

export interface Target {
  page: SourcePage
  fragment: string
  title?: string | undefined
}

/** All places on a site that references can name. Add the pages in their order. */
export class Targets {
  /** What `objects.inv` lists, by name. */
  readonly inventory = new Map<string, InventoryItem>()
  readonly #own = new Map<string, Target[]>()
  /** An object that is shown under another of its paths. */
  readonly #borrowed = new Map<string, Target[]>()
  readonly aliases = new Aliases()

  add(page: SourcePage, anchors: Anchor[], jobs: Job[]): void {
    const skipped = new Set<string>()
    const titles = new Map(anchors.map(({id, title}) => [id, title]))
    for (const {entries, opened, options} of jobs) {
      for (const object of opened) this.aliases.open(object)
      for (const {object, suffix, role} of entries) {
        const fragment = object.path + suffix
        skipped.add(fragment)
        if (options.skip_local_inventory) continue
        const target = {page, fragment, title: titles.get(fragment)}
        const uri = `${page.url}#${fragment}`
        append(this.#own, fragment, target)
        this.inventory.set(fragment, {name: fragment, domain: 'py', role, priority: 1, uri})

        this.aliases.note(object)
        for (const name of this.aliases.of(object).map((path) => path + suffix)) {
          append(this.#borrowed, name, target)
          if (this.inventory.has(name)) continue
          this.inventory.set(name, {name, domain: 'py', role, priority: 2, uri})
        }
      }
    }
    for (const {id, fragment, title} of anchors) {
      if (!skipped.has(id)) append(this.#own, id, {page, fragment, title})
    }
  }

  /** The first place with this name, or the closest to the page `from`. */
  find(id: string, from: SourcePage, prefersClosest: boolean): Target | undefined {
    const own = this.#own.get(id)
    if (own && !prefersClosest) return own[0]
    const targets = own ?? this.#borrowed.get(id)
    return targets && closest(targets, from.url)
  }
}

function append(map: Map<string, Target[]>, id: string, target: Target): void {
  const targets = map.get(id)
  if (targets) targets.push(target)
  else map.set(id, [target])
}

/** The least deep target in the innermost folder around a URL that has any. Else it is the first. */
function closest(targets: Target[], url: string): Target | undefined {
  const depthOf = ({page}: Target): number => page.url.split('/').length
  const steps = url.split('/').filter(Boolean)
  for (
    let count = steps.length;
    targets.length > 1 && count >= Math.min(1, steps.length);
    count--
  ) {
    const folder = steps
      .slice(0, count)
      .map((step) => `${step}/`)
      .join('')
    const inside = targets.filter(({page}) => page.url.startsWith(folder))
    if (inside.length > 0) return inside.reduce((a, b) => (depthOf(b) < depthOf(a) ? b : a))
  }
  return targets[0]
}
