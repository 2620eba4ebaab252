import {dirname, join} from 'node:path'
import type {PluginContext, SitePlugin} from '@pymd/site'
import {toValue} from '../../jinja/runtime/convert.js'
import type {Dict, Value} from '../../jinja/runtime/values.js'
import {findPath} from '../../jinja/site/find.js'
import {type Templating, templateStages} from '../../jinja/site/plugin.js'
import {toMessage} from '../../jinja/site/report.js'
import {matcherFor} from '../../pages/patterns.js'
import {builtInFilters, builtInMacros} from './built-ins.js'
import {gitValue} from './git.js'
import {readOptions, type Settings} from './options.js'
import {siteVariables} from './variables.js'

/** `mkdocs-macros-plugin`: each page is a Jinja template. */
export function macros(): SitePlugin {
  return {name: 'macros', ...templateStages(prepare)}
}

const advice = "Give the site's own macros, filters and variables in `pluginOptions.macros`."

function prepare(context: PluginContext): Templating {
  const {config} = context
  const settings = readOptions(context.options)
  const shared = siteVariables(settings, context)
  const globals: Dict = new Map([...Object.entries(builtInMacros(shared)), ...settings.macros])
  const folder = includeFolder(settings, context)
  const isForced = matcherFor(settings.forcedPaths)
  const hasPython = reportPython(settings, context)
  let git: Dict | undefined

  return {
    syntax: settings.syntax,

    renders({meta, path}) {
      if (meta.ignore_macros === true) return false
      const asked = meta.render_macros ?? undefined
      return asked === undefined ? settings.rendersByDefault || isForced(path) : Boolean(asked)
    },

    settingsFor(page, site, {exists, read}) {
      const meta = toValue(page?.meta ?? {}) as Dict
      return {
        undefinedMode: settings.undefinedMode,
        globals,
        filters: new Map([...Object.entries(builtInFilters(page?.url ?? '')), ...settings.filters]),
        variables(name): Value | undefined {
          if (meta.has(name)) return meta.get(name)
          if (name === 'page') return page && site.page(page)
          if (name === 'navigation') return site.navigation()
          if (name === 'files') return site.files()
          if (name !== 'git' || shared.has(name) || config.isSanitized) return shared.get(name)
          git ??= gitValue(dirname(config.path))
          return git
        },
        read(name) {
          if (config.isSanitized) throw new Error('with a sanitizer, no file is included')
          return exists(join(folder, name)) ? read(join(folder, name)) : undefined
        }
      }
    },

    describe(mistake) {
      const isMissing = mistake.kind === 'missing' || mistake.kind === 'undefined'
      // Without Python of its own, the site has always shown this.
      if (mistake.kind === 'undefined' && !hasPython) return undefined
      const level = settings.failsOnError && mistake.kind !== 'undefined' ? 'error' : 'warn'
      return {...toMessage(mistake), level, ...(isMissing && hasPython && {advice})}
    }
  }
}

function includeFolder({includeDir}: Settings, context: PluginContext): string {
  const folder = includeDir ? findPath(includeDir, context) : context.config.docsDir
  if (folder) return folder
  const reason = `The folder \`${includeDir}\` is not in the project, so includes come from \`docs_dir\``
  const setting = [...context.options.path, 'include_dir']
  context.report({ruleId: 'missing-include', reason, loss: 'content', setting})
  return context.config.docsDir
}

/** Whether the site has Python for its macros. That is a warning, until it is given JavaScript. */
function reportPython(settings: Settings, {exists, report}: PluginContext): boolean {
  const {moduleName, macros, filters, variables} = settings
  const own = [`${moduleName}.py`, `${moduleName}/__init__.py`].filter(exists)
  const modules = [...own, ...settings.modules]
  if (modules.length > 0 && macros.size + filters.size + variables.size === 0) {
    const reason = `The Python of \`${modules.join('`, `')}\` is not run`
    report({ruleId: 'python-macros', reason, advice})
  }
  return modules.length > 0
}
