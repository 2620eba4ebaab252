import type {Plan} from './plan.js'

/** The heavy modules. The library has them all; the command loads those that a plan needs. */
export interface Modules {
  codehilite?: typeof import('@pymd/remark-codehilite')
  frontMatter?: typeof import('./extensions/front-matter.js')
  sanitizer?: typeof import('./sanitizer.js')
}

export function needsSanitizer(plan: Plan): boolean {
  return plan.safeMode !== undefined || plan.named.has('bleach')
}

/** A module that the plan needs. Its absence must never pass for "not asked for". */
export function required<Key extends keyof Modules>(
  modules: Modules,
  key: Key
): NonNullable<Modules[Key]> {
  const module = modules[key]
  if (!module) throw new Error(`The module \`${key}\` is needed but was not loaded`)
  return module
}
