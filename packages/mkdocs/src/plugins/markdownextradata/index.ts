import {join} from 'node:path'
import type {PluginContext, SitePlugin, SourcePage} from '@pymd/site'
import {isRecord} from '@pymd/util'
import type {Dict} from '../../jinja/runtime/values.js'
import {configValue} from '../../jinja/site/config.js'
import {findPath} from '../../jinja/site/find.js'
import {type Templating, templateStages} from '../../jinja/site/plugin.js'
import {dataMessage, toMessage} from '../../jinja/site/report.js'
import {stemOf} from '../../pages/locate.js'
import {titleOfName} from '../../pages/titles.js'
import {readFolders, readSyntax} from './options.js'

/** `mkdocs-markdownextradata-plugin`: pages are Jinja templates, with the settings and data files. */
export function markdownextradata(): SitePlugin {
  return {name: 'markdownextradata', ...templateStages(prepare)}
}

function prepare(context: PluginContext): Templating {
  const {config, options} = context
  for (const name of readFolders(context)) {
    const folder = findPath(name, context)
    if (folder) addData(folder, context)
  }
  const settings = configValue(config)
  const variables: Dict = new Map([...settings, ...(settings.get('extra') as Dict)])
  return {
    syntax: readSyntax(options),
    renders: () => true,
    titleOf: (page) => (config.isSanitized ? undefined : earlyTitle(page)),
    settingsFor: () => ({undefinedMode: 'keep', variables: (name) => variables.get(name)}),
    describe: (mistake) => (mistake.kind === 'undefined' ? undefined : toMessage(mistake))
  }
}

/** The original fixes the title before the page is parsed: the first line as it is typed, or the name. */
function earlyTitle({body, path, sourcePath}: SourcePage): string | undefined {
  if (!sourcePath?.endsWith('.md')) return undefined
  const [, heading] = /^# [# ]*(.*)/.exec(body.trimStart()) ?? []
  return (
    heading?.trimEnd() ??
    (/^(?:index|README)\.[^/]+$/.test(path) ? 'Home' : titleOfName(stemOf(path)))
  )
}

/** Put each file's value into the setting `extra`: that of `a/b.yml` at `extra.a.b`. */
function addData(folder: string, {config, list, readYaml, report}: PluginContext): void {
  for (const path of list(folder)) {
    const [, stem] = /^(.+)\.(?:json|ya?ml)$/.exec(path) ?? []
    if (!stem) continue
    try {
      setAt(config.settings, ['extra', ...stem.split('/')], readYaml(join(folder, path)))
    } catch (error) {
      report(dataMessage(join(folder, path), error))
    }
  }
}

function setAt(map: Record<string, unknown>, [key = '', ...rest]: string[], data: unknown): void {
  const old = Object.hasOwn(map, key) ? map[key] : undefined
  const inner = isRecord(old) ? old : {}
  if (rest.length > 0) setAt(inner, rest, data)
  // An assignment would let a file called `__proto__` change all objects.
  const value = rest.length > 0 ? inner : data
  Object.defineProperty(map, key, {value, enumerable: true, writable: true, configurable: true})
}
