import {entriesOf} from '@pymd/markdown'
import type {PluginContext} from '@pymd/site'
import {isRecord} from '@pymd/util'
import {toValue} from '../../jinja/runtime/convert.js'
import type {Dict, Value} from '../../jinja/runtime/values.js'
import {configValue} from '../../jinja/site/config.js'
import {findPath} from '../../jinja/site/find.js'
import {dataMessage} from '../../jinja/site/report.js'
import {environment} from './built-ins.js'
import type {Settings} from './options.js'

/** The variables that all pages share. Later ones win. */
export function siteVariables(settings: Settings, context: PluginContext): Dict {
  const config = configValue(context.config)
  const extra: Dict = new Map(config.get('extra') as Dict)
  const own = {extra, config, environment, plugin: toValue(context.options.values)}
  let variables: Dict = new Map([...Object.entries(own), ...extra])

  for (const entry of settings.includeYaml) {
    const files = isRecord(entry) ? entriesOf(entry) : [[undefined, entry] as const]
    for (const [key, name] of files) {
      const data = readData(String(name), context)
      const added = key === undefined ? data : new Map([[key, data]])
      if (added instanceof Map) variables = merged(variables, added)
    }
  }
  return new Map([...variables, ...settings.variables])
}

function readData(name: string, context: PluginContext): Value {
  const path = findPath(name, context)
  if (!path) {
    const reason = `The data file \`${name}\` is not in the project`
    const setting = [...context.options.path, 'include_yaml']
    context.report({ruleId: 'bad-data', reason, loss: 'content', setting})
    return null
  }
  try {
    return toValue(context.readYaml(path))
  } catch (error) {
    context.report(dataMessage(path, error))
    return null
  }
}

/** Maps are merged at every depth. The depth is bounded, as YAML's aliases can make a circle. */
function merged(base: Dict, added: Dict, depth = 20): Dict {
  const result = new Map(base)
  for (const [key, value] of added) {
    const old = base.get(key)
    const merges = old instanceof Map && value instanceof Map && depth > 0
    result.set(key, merges ? merged(old, value, depth - 1) : value)
  }
  return result
}
