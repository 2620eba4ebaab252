import {type DualPlugin, withCallForm} from '@pymd/util'
import type {Processor, Transformer} from 'unified'
import type {Modules} from '../options/modules.js'
import {makePlan, type Plan} from '../options/plan.js'
import {type PresetOptions, presetSchema} from '../options/schema.js'
import {renameOptions} from '../options/spelling.js'
import {attach} from '../pipeline/attach.js'

const owner = 'remarkPymd'

/** Make the preset, with the extensions that an entry point offers by name. */
export function createPreset(modules: Modules): DualPlugin<PresetOptions> {
  const check = (options: unknown): Plan => planFor(options, modules)
  const use = (processor: Processor, plan: Plan): Transformer => attach(processor, plan).transformer
  const spell = (options: unknown): object => renameOptions(owner, options)
  return withCallForm(owner, check, use, spell) as DualPlugin<PresetOptions>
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
