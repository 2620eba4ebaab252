import type {Processor, Transformer} from 'unified'

/** Marks attachers that wait for the end. A symbol, as several copies of this module may meet. */
const waiting = Symbol.for('pymd.waiting')

/** Attach a plugin after all others, also after those that other plugins append. */
export function useLast(processor: Processor, plugin: () => Transformer | undefined): void {
  processor.use(Object.assign(attacher, {[waiting]: true}))

  function attacher(this: Processor): Transformer | undefined {
    // A copy of a frozen processor inherits this attacher, and then appends one of its own.
    if (this !== processor) return undefined
    const plugins = processor.attachers.map(([other]): object => other)
    const at = plugins.indexOf(attacher)
    if (plugins.slice(at).every((other) => waiting in other)) {
      return plugin()
    }
    useLast(processor, plugin)
    return undefined
  }
}
