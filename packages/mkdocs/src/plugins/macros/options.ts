import type {PluginOptions} from '@pymd/site'
import {toValue} from '../../jinja/runtime/convert.js'
import type {Dict, Undefined} from '../../jinja/runtime/values.js'
import {defaultSyntax, type Syntax} from '../../jinja/syntax/scan.js'

const delimiters = (['block', 'variable', 'comment'] as const).flatMap(
  (kind) => [`${kind}_start_string`, `${kind}_end_string`] as const
)
const modes = ['keep', 'silent', 'strict', 'lax'] as const
/** Jinja's extensions whose tags are always on. */
const builtIn = /^jinja2\.ext\.(?:do|loopcontrols|with_)$/

export type Settings = ReturnType<typeof readOptions>

export function readOptions(options: PluginOptions) {
  options.allow([
    ...['module_name', 'modules', 'render_by_default', 'force_render_paths', 'include_dir'],
    ...[
      'include_yaml',
      'on_undefined',
      'on_error_fail',
      'verbose',
      'macros',
      'filters',
      'variables'
    ],
    ...delimiters.map((key) => `j2_${key}`),
    ...(options.texts('j2_extensions')?.every((name) => builtIn.test(name))
      ? ['j2_extensions']
      : [])
  ])
  const syntax: Syntax = {...defaultSyntax}
  for (const key of delimiters) syntax[key] = options.text(`j2_${key}`) || syntax[key]
  const mode = options.text('on_undefined') ?? 'keep'
  const undefinedMode: Undefined['mode'] =
    modes.find((one) => one === mode) ?? options.refuse('on_undefined', modes.join(', '))

  return {
    syntax,
    undefinedMode,
    moduleName: options.text('module_name') ?? 'main',
    modules: options.texts('modules') ?? [],
    rendersByDefault: options.flag('render_by_default') ?? true,
    forcedPaths: options.text('force_render_paths'),
    includeDir: options.text('include_dir'),
    includeYaml: options.list('include_yaml'),
    failsOnError: options.flag('on_error_fail') ?? false,
    // These three come from JavaScript, in place of the site's Python module.
    macros: functionsIn(options.section('macros')),
    filters: functionsIn(options.section('filters')),
    variables: toValue(options.section('variables').values) as Dict
  }
}

function functionsIn(section: PluginOptions): Dict {
  for (const [name, value] of Object.entries(section.values)) {
    if (typeof value !== 'function') section.refuse(name, 'a function')
  }
  return toValue(section.values) as Dict
}
