import {spend, spendText} from './budget.js'
import {type Callable, type Caller, Instance, type Keywords, refuse, type Value} from './values.js'

export const noKeywords: Keywords = new Map()

export function call(callee: Value, values: Value[], keywords: Keywords, scope: Caller): Value {
  const run = callee instanceof Instance ? callee.more.call : callee
  if (typeof run !== 'function') return refuse('a macro', callee)
  for (const value of values) payFor(value)
  return payFor(run(values, keywords, scope))
}

/** A function is taken to read all that it gets, and to write all that it gives. */
export function payFor<Given extends Value>(value: Given): Given {
  spend(1)
  if (typeof value === 'string' || Array.isArray(value)) spendText(value.length)
  return value
}

/** An argument that is left out is `undefined`, which lets a parameter have a default. */
type Body = (this: Caller, ...values: Value[]) => Value

/** A function whose arguments may also be given by these names, which spaces separate. */
export function builtin(parameters: string, body: Body): Callable {
  const names = parameters.split(' ')
  return (values, keywords, scope) => {
    const all = [...values]
    for (const [name, value] of keywords) {
      if (!names.includes(name)) throw new TypeError(`there is no argument \`${name}\` here`)
      all[names.indexOf(name)] = value
    }
    return body.apply(scope, all)
  }
}

/** A table that has none of the names that objects inherit. */
export function table<Entry>(entries: Record<string, Entry>): ReadonlyMap<string, Entry> {
  return new Map(Object.entries(entries))
}
