import type {DualPlugin} from '@pymd/util'
import type {Processor, Transformer} from 'unified'
import type {Modules} from '../options/modules.js'
import {makePlan, type Plan} from '../options/plan.js'
import {type PresetOptions, presetSchema} from '../options/schema.js'
import {renameOptions} from '../options/spelling.js'
import {attach} from '../pipeline/attach.js'

const owner = 'remarkPymd'

/** Make the preset, with the extensions that an entry point offers by name. */
export function createPreset(modules: Modules): DualPlugin<PresetOptions> {
  return function remarkPymd(this: unknown, options?: PresetOptions | null) {
    const plan = planFor(options, modules)
    if (typeof this === 'function' && 'use' in this)
      return attach(this as unknown as Processor, plan).transformer

    return function configured(this: Processor, more?: PresetOptions): Transformer {
      const merged = {...renameOptions(owner, options), ...renameOptions(owner, more)}
      return attach(this, planFor(merged, modules)).transformer
    }
  } as DualPlugin<PresetOptions>
}

function planFor(options: unknown, modules: Modules): Plan {
  const plan = makePlan(owner, presetSchema, options, modules)
  if (plan.rehypePlugins.length > 0) {
    throw new TypeError(
      `${owner}: \`extensions\` takes remark plugins; add rehype plugins after \`remark-rehype\``
    )
  }
  return plan
}
