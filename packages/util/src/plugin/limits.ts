import {is, type Schema} from './options.js'

export interface Limits {
  /** How deep blocks, brackets or elements may nest (default: `200`). */
  maxDepth?: number | undefined
  /** How long the input may be, in UTF-16 code units (default: `10_000_000`). */
  maxLength?: number | undefined
}

export const defaultLimits = {maxDepth: 200, maxLength: 10_000_000} as const

export const limitsSchema: Schema<Limits> = {maxDepth: is.integer(1), maxLength: is.integer(1)}

/** Thrown for input past a limit. Nothing is rendered, so no output is ever cut off. */
export class LimitError extends Error {
  override name = 'LimitError'

  /** Packages can bring copies of this class, and one `instanceof` must know the errors of all. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass keeps the ordinary test.
    if (this !== LimitError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return value instanceof Error && value.name === 'LimitError' && 'limit' in value
  }

  constructor(
    readonly limit: keyof Limits,
    readonly value: number,
    complaint = limit === 'maxDepth' ? 'Input is nested deeper than' : 'Input is longer than'
  ) {
    const unit = limit === 'maxDepth' ? 'levels' : 'characters'
    super(`${complaint} the limit \`${limit}\` (${value} ${unit})`)
  }
}

/** Throw a `LimitError` if `amount` is past the limit. `complaint` starts its message. */
export function checkLimit(
  limit: keyof Limits,
  amount: number,
  limits: Limits,
  complaint?: string
): void {
  const value = limits[limit] ?? defaultLimits[limit]
  if (amount > value) throw new LimitError(limit, value, complaint)
}
