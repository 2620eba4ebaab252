import type {PluginContext, PluginMessage} from '@pymd/site'
import {isRecord} from '@pymd/util'
import {optionsIn} from './handler.js'

/** Warn of what in the plugin's options needs Python of the site's, or another handler. */
export function reportLosses({options, report}: PluginContext): void {
  const handlers = options.section('handlers')
  const python = handlers.section('python')

  for (const name of Object.keys(handlers.values).filter((key) => key !== 'python')) {
    report({...otherHandler(name), setting: [...handlers.path, name]})
  }
  if (options.values.custom_templates) {
    report({
      ruleId: 'api-templates',
      reason: 'Custom templates are not used, so API entries have the usual markup',
      advice: 'Style the `doc-*` classes, or change the tree with a site plugin.',
      loss: 'looks',
      setting: [...options.path, 'custom_templates']
    })
  }
  for (const loss of pythonLosses(optionsIn(python.values))) report({...loss, setting: python.path})
}

/** What of a handler's or a directive's options would run Python. */
export function pythonLosses(options: Record<string, unknown>): PluginMessage[] {
  const reasons = [options.extensions ?? []]
    .flat()
    .map((extension) => (isRecord(extension) ? Object.keys(extension)[0] : extension))
    .map((name) => `The Griffe extension \`${name}\` does not run`)
  if (options.force_inspection)
    reasons.push('`force_inspection` is ignored, as nothing is imported')
  const advice = 'Write what it adds into the docstrings, or into stub files.'
  return reasons.map((reason) => ({ruleId: 'api-python', reason, advice, loss: 'content'}))
}

export function otherHandler(name: string): PluginMessage {
  return {
    ruleId: 'api-handler',
    reason: `Only the Python handler carries over, so the entries of \`${name}\` are left out`,
    advice: "Write those pages as Markdown, with that language's own tool.",
    loss: 'content'
  }
}
