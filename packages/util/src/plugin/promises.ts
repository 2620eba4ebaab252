/** Marks a function that is guarded already, as options are often checked more than once. */
const guarded = Symbol.for('pymd.guarded')

/**
 * Get a function that does what `callback` does, but throws where that gives a promise. Plugins
 * also run in `processSync`, and so cannot wait. `subject` starts the error's message.
 */
export function refusePromises<Callback extends object>(
  callback: Callback,
  subject: string
): Callback {
  if (guarded in callback) return callback
  const refuse = (): never => {
    throw new TypeError(
      `${subject} gives a promise, which cannot be awaited here; load what it needs beforehand`
    )
  }
  if (Object.prototype.toString.call(callback) === '[object AsyncFunction]') refuse()

  // A proxy keeps the function's name, length and fields.
  return new Proxy(callback, {
    has: (target, key) => key === guarded || key in target,
    apply(target, self, parameters) {
      const result = Reflect.apply(target as () => unknown, self, parameters)
      if (typeof result?.then !== 'function') return result
      // A rejection that nothing handles would end the process, and hide this error.
      result.then(undefined, () => {})
      return refuse()
    }
  })
}
