import {allModules} from '../api/all-modules.js'
import {findName} from '../options/names.js'
import {entriesOf} from '../options/spelling.js'
import {YamlDocument} from './document.js'
import {listExtensions} from './extensions.js'
import {fitOptions} from './fit-options.js'
import {pythonSchema, type TagContext} from './python-tags.js'
import {noBreakSpaceError} from './yaml.js'

export interface ExtensionConfigsFile {
  configs: Array<[name: string, config: unknown]>
  warnings: string[]
}

/** Read options by extension name, from the YAML or JSON that the command's `-c` takes. */
export function parseExtensionConfigs(text: string, context: TagContext): ExtensionConfigsFile {
  const document = new YamlDocument(text, pythonSchema(context))
  const {value} = document
  const error = typeof value === 'string' && noBreakSpaceError(text)
  if (error) throw error

  const warnings: string[] = []
  const configs = entriesOf('the options', value).map(([given, options]): [string, unknown] => {
    // Unlike MkDocs, Python's command also takes a list of pairs.
    if (Array.isArray(options)) return [given, options]
    const [{config} = {config: {}}] = listExtensions({[given]: options}, [], document)
    const name = findName(allModules.catalogue, given)
    return [given, name ? fitOptions(name, config, (_, reason) => warnings.push(reason)) : config]
  })
  return {configs, warnings}
}
