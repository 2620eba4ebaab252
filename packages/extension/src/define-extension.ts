import {checkOptions, type DualPlugin, definePlugin, is, isRecord, type Optional} from '@pymd/util'
import {attach} from './attach.js'
import {resolveConfig, schemaFor} from './config.js'
import type {Stages} from './types.js'

export interface Definition<Config extends object> {
  /** The plugin's name, for errors. */
  name: string
  /** The options and their defaults. */
  config?: Config | undefined
  /** Register processors. It is called once for each unified processor. */
  extend(md: Stages, config: Config): void
}

const schema = {
  name: is.string,
  config: {accepts: 'an object', test: isRecord},
  extend: is.syncFunction
}

/** Make a unified plugin of an extension in Python-Markdown's style. */
export function defineExtension<Config extends object = Record<never, never>>(
  definition: Definition<Config>
): DualPlugin<Optional<Config>> {
  const checked = checkOptions<Partial<Definition<Config>>>('defineExtension', schema, definition)
  const {name, config = {} as Config, extend} = checked
  if (!name || !extend) throw new TypeError('defineExtension: `name` and `extend` are required')

  return definePlugin<Optional<Config>>(name, schemaFor(config), (processor, options) =>
    attach(processor, name, (stages) =>
      extend.call(definition, stages, resolveConfig(config, options))
    )
  )
}
