// A rendering is synchronous, so all its parts can draw on one budget without passing it around.

/** What one rendering may spend. A step of a template costs 1, and so do 8 characters. */
const budget = 5_000_000
const charactersPerStep = 8

let left = budget

/** Unlike any other mistake of a template, this ends its rendering. */
export class BudgetError extends Error {}

export function spend(steps: number): void {
  left -= Math.max(0, steps)
  if (!(left >= 0)) throw new BudgetError(`it takes more than ${budget} steps`)
}

/** Pay for text. Call this before making a text that can be far longer than its parts. */
export function spendText(length: number): void {
  spend(length / charactersPerStep)
}

/** Run `work` on a budget of its own. One rendering can start another, for a page's title. */
export function withBudget<Result>(work: () => Result): Result {
  const outer = left
  left = budget
  try {
    return work()
  } finally {
    left = outer
  }
}
