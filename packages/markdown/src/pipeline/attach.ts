import remarkDialect from '@pymd/remark-dialect'
import {type Processor, type Transformer, unified} from 'unified'
import {builtIn} from './extensions/built-in.js'
import type {PluginCall} from './extensions/select.js'
import {enforceLimits, explainOverflow} from './limits/enforce.js'
import {type Modules, needsSanitizer, required} from './modules.js'
import type {Plan} from './plan.js'
import {type Checks, type Config, convertValues, functionByName} from './spelling.js'

/**
 * Attach all that a plan asks for, and get the one transformer that runs its remark plugins.
 * `.use()` would not do: from inside a plugin it appends, which is behind `remark-rehype`.
 */
export function attach(processor: Processor, plan: Plan, modules: Modules): Transformer {
  const inner = unified()
  const add = (transformer: unknown): void => {
    if (typeof transformer === 'function') inner.use(() => transformer as Transformer)
  }

  for (const [plugin, ...parameters] of [...ownPlugins(plan, modules), ...plan.remarkPlugins]) {
    add(plugin.call(processor, ...parameters))
  }
  enforceLimits(processor, plan)
  if (needsSanitizer(plan)) add(required(modules, 'sanitizer').attachSanitizer(processor, plan))

  return (tree, file, next) => {
    inner.run(tree, file, (error, result) => {
      next(error && explainOverflow(error, plan.limits), result, file)
    })
  }
}

function ownPlugins(plan: Plan, modules: Modules): PluginCall[] {
  const calls: Array<[unknown, unknown]> = []
  if (plan.dialect) calls.push([remarkDialect, plan.dialect])
  for (const [name, config] of plan.named) {
    const module = name === 'codehilite' ? required(modules, name) : builtIn.get(name)
    if (module) calls.push([module.default, toOptions(config, module.schema)])
  }
  if (plan.frontMatter) {
    const {remarkFrontMatter} = required(modules, 'frontMatter')
    calls.push([remarkFrontMatter, {bareHeaders: plan.frontMatter === 'mkdocs'}])
  }
  return calls as PluginCall[]
}

function toOptions(config: Config, schema: Checks): Config {
  const options = convertValues(config, schema)
  for (const [name, value] of Object.entries(options)) {
    options[name] = functionByName(name, value) ?? value
  }
  // Prefixes that count documents must not turn into flags at `'0'` and `'1'`.
  if (config.uniqueIds === '0' || config.uniqueIds === '1') options.uniqueIds = config.uniqueIds
  return options
}
