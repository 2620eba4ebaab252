import type {Processor, Transformer} from 'unified'

const waiting = new WeakSet<object>()

/** Attach a plugin after all others, also after those that other plugins append. */
export function useLast(processor: Processor, plugin: () => Transformer | undefined): void {
  waiting.add(attacher)
  processor.use(attacher)

  function attacher(this: Processor): Transformer | undefined {
    // A copy of a frozen processor inherits this attacher, and then appends one of its own.
    if (this !== processor) return undefined
    const plugins = processor.attachers.map(([other]): object => other)
    if (plugins.slice(plugins.indexOf(attacher)).every((other) => waiting.has(other)))
      return plugin()
    useLast(processor, plugin)
    return undefined
  }
}
