// unified tells plugins apart by identity, and each `plugin(options)` is a new function. So these
// functions remember their call, and the first use of a plugin attaches it for all the others.
import type {Processor} from 'unified'
import {isRecord} from './options.js'

/** A plugin with what `.use()` was given after it. */
export type Use<Plugin = object> = [plugin: Plugin, ...parameters: unknown[]]

/** A symbol, as several copies of this module may meet. */
const toPlainUse = Symbol.for('pymd.toPlainUse')
/** Marks a use that a preset has attached. A copy of the processor gets its uses without it. */
const taken = Symbol.for('pymd.taken')

/**
 * Make a plugin that works as `.use(plugin, options)` and as `.use(plugin(options))`.
 * `check` throws for bad options, and makes of good ones what `attach` takes. `spell` gives a
 * copy of them in which each has one name, if there are several.
 */
export function withCallForm<Options extends object>(
  name: string,
  check: (options: unknown) => Options,
  attach: (processor: Processor, options: Options) => unknown,
  spell = (options: unknown): object => ({...(options as object)})
): (this: unknown, ...parameters: unknown[]) => unknown {
  function plugin(this: unknown, ...parameters: unknown[]): unknown {
    if (isProcessor(this)) return attachOnce(this, [plugin, ...parameters])
    refuseSatteri(name, parameters[0])
    check(parameters[0])
    const own = parameters.slice(0, 1).map(spell)

    function configured(this: unknown, ...more: unknown[]): unknown {
      if (isProcessor(this)) return attachOnce(this, [configured, ...more])
      refuseSatteri(name, more[0])
      throw new TypeError(`${name}: this is a unified plugin; give it to \`.use()\``)
    }
    return Object.assign(configured, {[toPlainUse]: plain})

    function plain(more: unknown): Use {
      if (more === undefined || more === null || more === true) return [plugin, ...own]
      if (typeof more !== 'object') return [plugin, more]
      const given = Object.entries(spell(more)).filter(([, value]) => value !== undefined)
      return [plugin, {...own[0], ...Object.fromEntries(given)}]
    }
  }

  function attachOnce(processor: Processor, own: Use): unknown {
    const current = processor.attachers[processor.freezeIndex]
    // A preset calls its plugins itself.
    if (current?.[0] !== own[0]) return attach(processor, check(plainUse(own)[1]))

    const uses = processor.attachers.filter((use) => !(taken in use) && plainUse(use)[0] === plugin)
    if (current !== uses.find(([, options]) => options !== false)) return undefined
    const options = mergeOptions(processor, uses.map(plainUse))
    if (options === false) return undefined
    return attach(processor, check(options === true ? undefined : options))
  }

  return Object.defineProperty(plugin, 'name', {value: name})
}

/** `[plugin(options)]` as `[plugin, options]`. Any other use stays as it is. */
export function plainUse<Plugin extends object>(use: Use<Plugin>): Use<Plugin> {
  const [plugin, more] = use
  return (plugin as {[toPlainUse]?(more: unknown): Use<Plugin>})[toPlainUse]?.(more) ?? use
}

/**
 * For a preset that calls a plugin itself: merge in the plugin's later uses, which then do nothing.
 * It gives `false` if one of them turns the plugin off.
 */
export function takeLaterUses(
  processor: Processor,
  isSame: (plugin: {name: string}) => boolean,
  options: unknown
): unknown {
  const later = processor.attachers
    .slice(processor.freezeIndex + 1)
    .filter((use) => isSame(plainUse(use)[0]))
  for (const use of later) Object.assign(use, {[taken]: true})
  const merged = mergeOptions(processor, [[isSame, options], ...later.map(plainUse)])
  return merged === true ? undefined : merged
}

/** The options that unified makes of several uses of one plugin. */
function mergeOptions(processor: Processor, uses: Use[]): unknown {
  if (uses.length === 1) return uses[0]?.[1]
  const scratch = new (processor.constructor as new () => Processor)()
  const standIn = (..._: unknown[]): undefined => undefined
  for (const [, ...parameters] of uses) {
    // unified merges into the object that it has, which must not be the user's.
    if (isRecord(parameters[0]) && !isRecord(scratch.attachers[0]?.[1])) scratch.use(standIn, {})
    scratch.use(standIn, ...parameters)
  }
  return scratch.attachers[0]?.[1]
}

function isProcessor(value: unknown): value is Processor {
  return typeof value === 'function' && 'use' in value && 'data' in value
}

/** Astro's default processor calls a plugin with facts about the file. */
function refuseSatteri(name: string, context: unknown): void {
  if (!isRecord(context) || !('fileURL' in context && 'sourceFormat' in context)) return
  throw new TypeError(
    `${name}: Sätteri, Astro's default Markdown processor, runs no unified plugins; set \`markdown.processor\` to \`unified({remarkPlugins, rehypePlugins})\` from \`@astrojs/markdown-remark\``
  )
}
