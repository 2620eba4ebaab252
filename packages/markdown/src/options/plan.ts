import {type Options as DialectOptions, schema as dialectSchema} from '@pymd/remark-dialect'
import {checkOptions, type Limits, type Schema} from '@pymd/util'
import {resolveFunctions, unknownFunctionWarning} from './functions.js'
import {entryOf, type Modules} from './modules.js'
import type {PresetSettings, SafeMode, Settings} from './schema.js'
import {type Selection, selectExtensions} from './select.js'
import {convertValues, renameOptions} from './spelling.js'

/** What a set of options asks for, in one spelling. */
export interface Plan extends Selection {
  /** The function or class that was given the options, for errors. */
  owner: string
  dialect: DialectOptions | undefined
  frontMatter: Exclude<Settings['frontMatter'], false>
  secondHeader: boolean | undefined
  safeMode: {mode: SafeMode; replacementText: string} | undefined
  limits: Limits
  isXhtml: boolean
  modules: Modules
  /** One for each Python function that we do not have. */
  warnings: string[]
}

export function makePlan(
  owner: string,
  schema: Schema<PresetSettings>,
  options: unknown,
  modules: Modules
): Plan {
  const settings: Settings = readOptions(owner, schema, options)
  const selection = selectExtensions(owner, settings, modules.catalogue)
  const dialect = dialectOptions(owner, settings, selection.named.has('legacy_em'))
  const {maxDepth, maxLength} = dialect ?? settings
  const {safeMode, htmlReplacementText: replacementText = '[HTML_REMOVED]'} = settings

  // Its elements would carry raw HTML past safe mode.
  if (safeMode) checkOptions('md_in_html', {}, selection.named.get('md_in_html'))
  if (safeMode) selection.named.delete('md_in_html')
  // A document has one header, so front matter takes over the work of `meta`.
  const takesOver = settings.frontMatter && selection.named.delete('meta')

  const warnings: string[] = []
  for (const [name, config] of selection.named) {
    const resolved = resolveFunctions(
      config,
      entryOf(modules.catalogue, name).about ?? {},
      (...unknown) => warnings.push(unknownFunctionWarning(name, ...unknown))
    )
    selection.named.set(name, resolved)
  }

  return {
    ...selection,
    modules,
    warnings,
    rehypePlugins: [...selection.rehypePlugins, ...(settings.rehypePlugins ?? [])],
    owner,
    dialect,
    frontMatter: takesOver ? 'mkdocs' : settings.frontMatter || undefined,
    secondHeader: settings.secondHeader,
    safeMode: safeMode
      ? {mode: safeMode === true ? 'replace' : safeMode, replacementText}
      : undefined,
    limits: {maxDepth, maxLength},
    isXhtml: !/^html/i.test(settings.outputFormat ?? 'xhtml')
  }
}

export function needsSanitizer(plan: Plan): boolean {
  return plan.safeMode !== undefined || plan.named.has('bleach')
}

function readOptions<Options extends object>(
  owner: string,
  schema: Schema<Options>,
  options: unknown
): Options {
  const converted = convertValues(renameOptions(owner, options), schema)
  return checkOptions(owner, schema, converted as Options)
}

function dialectOptions(
  owner: string,
  settings: Settings,
  hasLegacyEm: boolean
): DialectOptions | undefined {
  const {dialect = true, tabLength, lazyOl, maxDepth, maxLength} = settings
  const own =
    typeof dialect === 'object' ? readOptions(`${owner}: \`dialect\``, dialectSchema, dialect) : {}
  const smartEmphasis = own.smartEmphasis ?? settings.smartEmphasis
  if (hasLegacyEm && smartEmphasis) {
    throw new TypeError(
      `${owner}: \`legacy_em\` is \`smartEmphasis: false\`, so that cannot be true`
    )
  }

  const options: DialectOptions = {
    tabLength,
    lazyOl,
    maxDepth,
    maxLength,
    ...own,
    smartEmphasis: hasLegacyEm ? false : smartEmphasis
  }
  const refuse = (subject: string, kind?: 'lists' | 'emphasis'): void => {
    if (dialect && (!kind || options[kind] !== false)) return
    const cause = dialect ? `dialect: {${kind}: false}` : 'dialect: false'
    throw new TypeError(`${owner}: \`${subject}\` cannot apply with \`${cause}\``)
  }
  // Values that say what CommonMark does anyway need no dialect.
  if (options.tabLength !== undefined && options.tabLength !== 4) refuse('tabLength')
  if (options.lazyOl) refuse('lazyOl', 'lists')
  if (options.smartEmphasis === false)
    refuse(hasLegacyEm ? 'legacy_em' : 'smartEmphasis', 'emphasis')
  return dialect ? options : undefined
}
