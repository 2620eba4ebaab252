import {posix} from 'node:path'
import type {PluginContext, SiteFiles} from '@pymd/site'
import {isRecord} from '@pymd/util'
import {NoReaderError} from './griffe/reader.js'
import type {ApiObject} from './model/api-object.js'
import type {Library} from './model/library.js'
import type {Settings} from './options/settings.js'

/** Add a page for each public module, and a list of them for `literate-nav`. Written pages win. */
export function addModulePages(
  files: SiteFiles,
  library: Library,
  {modulePages: {packages, folder, navFile}, options}: Settings,
  context: PluginContext
): void {
  const items: string[] = []
  for (const name of packages) {
    try {
      add(library.find(name, options), 0)
    } catch (error) {
      if (error instanceof NoReaderError) continue
      const reason = `There are no pages for \`${name}\`: ${(error as Error).message}`
      context.report({ruleId: 'module-pages', reason, loss: 'pages'})
    }
  }
  if (navFile && items.length > 0 && listed(context, 'literate-nav'))
    addPage(navFile, items.join(''))

  function add(module: ApiObject, depth: number): void {
    const inner = [...module.members.values()]
      .filter(
        ({name, declaration}) =>
          declaration.kind === 'module' && /^(?!_)\p{ID_Continue}+$/u.test(name)
      )
      .sort((a, b) => (a.name < b.name ? -1 : 1))
    const {file} = module.facts
    const stem = module.path.replaceAll('.', '/')
    const path = !file || /(?:^|\/)__init__\.pyi?$/.test(file) ? `${stem}/index.md` : `${stem}.md`
    // A folder without an `__init__.py` has nothing to show.
    if (file) addPage(path, `---\ntitle: "${module.name}"\n---\n\n::: ${module.path}\n`)
    const title = module.name.replaceAll('_', '\\_')
    items.push(`${'    '.repeat(depth)}* ${file ? `[${title}](${path})` : title}\n`)
    for (const member of inner) add(member, depth + 1)
  }

  function addPage(name: string, text: string): void {
    const path = posix.join(folder, name)
    if (!files.get(path)) files.addPage({path, text})
  }
}

/** Name the option `modulePages` to a site whose `gen-files` script writes directives. */
export function suggestModulePages(context: PluginContext): void {
  for (const script of [listed(context, 'gen-files')?.scripts ?? []].flat().map(String)) {
    if (!context.exists(script) || !context.read(script).includes(':::')) continue
    context.report({
      ruleId: 'module-pages',
      reason: `The API pages that \`${script}\` writes are missing, since it does not run`,
      advice:
        "Set `pluginOptions: {mkdocstrings: {modulePages: {packages: ['your_package']}}}` for a page for each module.",
      loss: 'pages'
    })
  }
}

/** The options of a plugin, if `mkdocs.yml` names it. */
function listed({config}: PluginContext, name: string): Record<string, unknown> | undefined {
  for (const entry of [config.settings.plugins].flat()) {
    if (entry === name) return {}
    if (isRecord(entry) && Object.hasOwn(entry, name))
      return isRecord(entry[name]) ? entry[name] : {}
  }
  return undefined
}
