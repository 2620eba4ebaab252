/** Hands out ids by the reference's rule: a taken `a` becomes `a_1`, and a taken `a_1`, `a_2`. */
export class UniqueIds {
  // Each taken id points at a later candidate, so that equal headings do not count up from 1.
  private readonly next = new Map<string, string>([['', '_1']])

  reserve(id: string): void {
    if (this.next.has(id)) return
    const [, stem = id, count = '0'] = /^(.*)_(\d+)$/.exec(id) ?? []
    this.next.set(id, `${stem}_${BigInt(count) + 1n}`)
  }

  take(wanted: string): string {
    const tried: string[] = []
    let id = wanted
    for (let next = this.next.get(id); next !== undefined; next = this.next.get(id)) {
      tried.push(id)
      id = next
    }
    for (const taken of tried) this.next.set(taken, id)
    this.reserve(id)
    return id
  }
}
