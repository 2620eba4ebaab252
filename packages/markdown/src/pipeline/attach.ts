import {isOwnPlugin, isRecord, type Step, surveyedRun, takeLaterUses} from '@pymd/util'
import {type Processor, type Transformer, unified} from 'unified'
import type * as bleach from '../extensions/bleach/index.js'
import {enforceLimits, explainOverflow} from '../limits/enforce.js'
import {type Entry, entryOf} from '../options/modules.js'
import {needsSanitizer, type Plan} from '../options/plan.js'
import type {PluginCall} from '../options/select.js'
import {type Config, convertValues, renameOptions} from '../options/spelling.js'

export interface Attached {
  /** Runs all the remark plugins. */
  transformer: Transformer
  /** Whether one of them added a plugin or a compiler, which will get the HTML tree. */
  awaitsHtmlTree: boolean
}

/**
 * Attach all that a plan asks for. `.use()` would not do: from inside a plugin it appends, which
 * is behind `remark-rehype`.
 */
export function attach(processor: Processor, plan: Plan): Attached {
  const inner = unified()
  const add = (transformer: unknown): void => {
    if (typeof transformer === 'function') inner.use(() => transformer as Transformer)
  }

  add(attachOwn(processor, plan))
  const {compiler} = processor
  const pluginCount = processor.attachers.length
  for (const [plugin, ...parameters] of plan.remarkPlugins) {
    add(plugin.call(processor, ...parameters))
  }
  const awaitsHtmlTree = processor.attachers.length > pluginCount || processor.compiler !== compiler
  enforceLimits(processor, plan)
  if (needsSanitizer(plan)) {
    const sanitizer = required(
      plan,
      plan.safeMode ? 'safeMode' : 'bleach',
      plan.modules.catalogue.bleach
    )
    add((sanitizer as typeof bleach).attachSanitizer(processor, plan))
  }

  const transformer: Transformer = (tree, file, next) => {
    for (const warning of plan.warnings) {
      file.message(warning, {source: 'remark-pymd', ruleId: 'python-function'})
    }
    inner.run(tree, file, (error, result) => {
      next(error && explainOverflow(error, plan.limits), result, file)
    })
  }
  return {transformer, awaitsHtmlTree}
}

/** All that our plugins do to a tree is steps, which work in place and at once. */
function attachOwn(processor: Processor, plan: Plan): Step['run'] {
  const data = processor.data()
  const earlier = new Set(data.pymdSteps)
  const transformers = ownPlugins(plan)
    .map(([plugin, own]): unknown => {
      // Names tell, since the bundle has its own copy of each plugin.
      const isSame = (other: {name: string}) => other.name === plugin.name && isOwnPlugin(other)
      const options = takeLaterUses(processor, isSame, own)
      return options !== false && plugin.call(processor, options)
    })
    .filter((transformer) => typeof transformer === 'function') as Array<Step['run']>
  const own = data.pymdSteps?.filter((step) => !earlier.has(step)) ?? []
  const runAlone = surveyedRun(own)
  let areAlone: boolean | undefined

  return (tree, file) => {
    // Other people's steps run between ours, and may give them work that no survey has seen.
    areAlone ??= (data.pymdSteps ?? []).every((step) => own.includes(step))
    if (areAlone) runAlone(tree, file)
    else for (const transform of transformers) transform(tree, file)
  }
}

function ownPlugins(plan: Plan): PluginCall[] {
  const calls: Array<[unknown, unknown]> = []
  if (plan.dialect) calls.push([plan.modules.remarkDialect, plan.dialect])
  for (const [name, config] of plan.named) {
    const entry = entryOf(plan.modules.catalogue, name)
    if (entry.default) calls.push([entry.default, toOptions(name, config, entry)])
  }
  if (plan.frontMatter) {
    const {remarkFrontMatter} = required(plan, 'frontMatter', plan.modules.parts.frontMatter)
    const {secondHeader} = plan
    calls.push([remarkFrontMatter, {bareHeaders: plan.frontMatter !== 'yaml', secondHeader}])
  }
  return calls as PluginCall[]
}

function toOptions(name: string, config: Config, {schema = {}, about}: Entry): Config {
  const options = convertValues(config, schema)
  const rename = (value: unknown): unknown => (isRecord(value) ? renameOptions(name, value) : value)
  for (const option of about?.nested ?? []) {
    const value = options[option]
    if (value) options[option] = Array.isArray(value) ? value.map(rename) : rename(value)
  }
  // Prefixes that count documents must not turn into flags at `'0'` and `'1'`.
  if (config.uniqueIds === '0' || config.uniqueIds === '1') options.uniqueIds = config.uniqueIds
  return options
}

/** A module that an option needs. Its absence must never pass for "not asked for". */
function required<Module>({owner}: Plan, option: string, module: Module | undefined): Module {
  if (module) return module
  throw new TypeError(
    `${owner}: \`${option}\` is not in this entry; import from \`@pymd/markdown\``
  )
}
