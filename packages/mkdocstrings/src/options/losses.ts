import type {PluginContext} from '@pymd/site'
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
  for (const reason of pythonLosses(optionsIn(python.values))) {
    report({ruleId: 'api-python', reason, advice: pythonAdvice, loss: 'content', setting: python.path})
  }
}

export const pythonAdvice = 'Write what it adds into the docstrings, or into stub files.'

/** What of a handler's or a directive's options would run Python. */
export function pythonLosses({extensions, force_inspection}: Record<string, unknown>): string[] {
  const names = [extensions ?? []]
    .flat()
    .map((extension) => (isRecord(extension) ? Object.keys(extension)[0] : extension))
  return [
    ...names.map((name) => `The Griffe extension \`${name}\` does not run`),
    ...(force_inspection ? ['`force_inspection` is ignored, since sources are never imported'] : [])
  ]
}

export function otherHandler(name: string): Parameters<PluginContext['report']>[0] {
  return {
    ruleId: 'api-handler',
    reason: `Only the Python handler carries over, so the entries of \`${name}\` are left out`,
    advice: "Write those pages as Markdown, with that language's own tool.",
    loss: 'content'
  }
}
