import type {DualPlugin} from '@pymd/util'
import type {Processor, Transformer} from 'unified'
import {makePlan, type Plan} from '../options/plan.js'
import {type PresetOptions, presetSchema} from '../options/schema.js'
import {renameOptions} from '../options/spelling.js'
import {attach} from '../pipeline/attach.js'
import {allModules} from './all-modules.js'

const owner = 'remarkPymd'

/** The dialect and Python-Markdown's extensions by name, for a pipeline of your own. */
export const remarkPymd = function remarkPymd(this: unknown, options?: PresetOptions | null) {
  const plan = planFor(options)
  if (typeof this === 'function' && 'use' in this) return attach(this as unknown as Processor, plan)

  return function configured(this: Processor, more?: PresetOptions): Transformer {
    const merged = {...renameOptions(owner, options), ...renameOptions(owner, more)}
    return attach(this, planFor(merged))
  }
} as DualPlugin<PresetOptions>

function planFor(options: unknown): Plan {
  const plan = makePlan(owner, presetSchema, options, allModules)
  if (plan.rehypePlugins.length > 0) {
    throw new TypeError(
      `${owner}: \`extensions\` takes remark plugins; add rehype plugins after \`remark-rehype\``
    )
  }
  return plan
}
