import type {Root} from 'mdast'
import type {Plugin, Processor, Transformer} from 'unified'
import type {Node} from 'unist'
import {withCallForm} from './call-form.js'
import {checkOptions, type Schema} from './options.js'

/** A plugin that works as `.use(plugin, options)` and as `.use(plugin(options))`. */
export interface DualPlugin<Options, Tree extends Node = Root> {
  (options?: Readonly<Options> | null): Plugin<[], Tree>
  // Compilers report on the last form. With any `this`, what they report is the wrong option.
  (this: unknown, options?: Readonly<Options> | null): Transformer<Tree> | undefined
}

/** Make a plugin that takes both call forms and checks its options. */
export function definePlugin<Options extends object, Tree extends Node = Root>(
  name: string,
  schema: Schema<Options>,
  attach: (processor: Processor, options: Options) => Transformer<Tree> | undefined
): DualPlugin<Options, Tree> {
  const check = (options: unknown): Options => checkOptions(name, schema, options as Options)
  const plugin = withCallForm(name, check, attach)
  return Object.defineProperty(plugin, ownPlugin, {value: true}) as DualPlugin<Options, Tree>
}

const ownPlugin = Symbol.for('pymd.plugin')

/** Whether `definePlugin` made a plugin. Its name does not tell: `remarkToc` is a common one. */
export function isOwnPlugin(plugin: object): boolean {
  return ownPlugin in plugin
}
