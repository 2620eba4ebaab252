import {parseMkdocsYaml} from '@pymd/markdown'
import type {PluginMessage} from '@pymd/site'
import {isRecord} from '@pymd/util'
import type {ApiDirective} from '../nodes.js'
import {type HandlerOptions, optionsIn, withOptions} from '../options/handler.js'
import {pythonLosses} from '../options/losses.js'
import type {Settings} from '../options/settings.js'

/** A directive's handler, and its options over the site's. It throws if they are not YAML. */
export function readDirective(
  {value, depth}: ApiDirective,
  settings: Settings,
  report: (message: PluginMessage) => void
): {handler: string; options: HandlerOptions} {
  const map = (value && parseMkdocsYaml(value, {env: {}})) || {}
  if (!isRecord(map)) throw new Error('what is indented below it is not a map of options')
  const given = {...optionsIn(map), ...(depth > 0 && {heading_level: depth})}
  pythonLosses(given).forEach(report)
  return {
    handler: String(map.handler ?? settings.defaultHandler),
    options: withOptions(settings.options, given, (reason) =>
      report({ruleId: 'api-option', reason})
    )
  }
}
