/** Hands out ids by the reference's rule: a taken `a` becomes `a_1`, and a taken `a_1`, `a_2`. */
export class UniqueIds {
  // A taken id may point at a later candidate, so that equal headings do not count up from 1.
  private readonly taken = new Map<string, string | undefined>([['', '_1']])

  reserve(id: string): void {
    if (!this.taken.has(id)) this.taken.set(id, undefined)
  }

  take(wanted: string): string {
    const tried: string[] = []
    let id = wanted
    while (this.taken.has(id)) {
      tried.push(id)
      id = this.taken.get(id) ?? successor(id)
    }
    for (const earlier of tried) this.taken.set(earlier, id)
    this.reserve(id)
    return id
  }
}

function successor(id: string): string {
  const [, stem = id, count = '0'] = /^(.*)_(\d+)$/.exec(id) ?? []
  return `${stem}_${BigInt(count) + 1n}`
}
