import {dirname} from 'node:path'
import {allModules} from '../api/all-modules.js'
import {Converter} from '../api/converter.js'
import type {ExtensionConfigsFile} from '../config/extension-configs.js'
import type {MkdocsSettings} from '../config/mkdocs.js'
import {EncodingError} from '../files/encoding.js'
import {readConfigChain} from '../files/node.js'
import {findName} from '../options/names.js'
import {makePlan, type Plan} from '../options/plan.js'
import {schema} from '../options/schema.js'
import {messageOf, UsageError} from './errors.js'
import type {Flags} from './flags.js'

export interface SetUp {
  converter: Converter
  plan: Plan
  warnings: string[]
  /** The configuration files that were read. */
  configFiles: string[]
}

/** Make the converter from the flags and the files that they name. */
export async function setUp(flags: Flags): Promise<SetUp> {
  const own = {
    extensions: flags.extension ?? [],
    outputFormat: flags['output-format'],
    lazyOl: !flags['no-lazy-ol'],
    safeMode: flags['safe-mode'],
    tabLength: flags['tab-length'],
    maxDepth: flags['max-depth'],
    maxLength: flags['max-length']
  }
  // What fails without any file is a mistake in the command line.
  const plain = await build(own).catch((error: unknown) => {
    throw new UsageError(messageOf(error))
  })
  const {mkdocs: sitePath, 'extension-configs': configPath} = flags
  if (!sitePath && !configPath) return {...plain, warnings: [], configFiles: []}

  const site = sitePath ? await readSite(sitePath, flags) : undefined
  const file = configPath ? await readConfigs(configPath, flags) : undefined
  const options = {
    ...site?.options,
    ...own,
    extensions: [...(site?.options.extensions ?? []), ...own.extensions],
    extensionConfigs: [
      ...Object.entries(site?.options.extensionConfigs ?? {}),
      ...(file?.configs ?? [])
    ]
  }
  const configured = await build(options).catch((error: unknown) => {
    throw new Error(`${[sitePath, configPath].filter(Boolean).join(' or ')}: ${messageOf(error)}`)
  })

  // Options for an extension that is off may serve another run; those for an unknown one cannot.
  const unknown = configured.plan.unusedConfigs.filter(
    (key) => !findName(allModules.catalogue, key)
  )
  const warnings = [
    ...(site?.warnings ?? []).map(({reason}) => `${sitePath}: warning: ${reason}`),
    ...(file?.warnings ?? []).map((reason) => `${configPath}: warning: ${reason}`),
    ...unknown.map(
      (key) => `${configPath}: warning: The options of unknown extension \`${key}\` are ignored`
    )
  ]
  return {...configured, warnings, configFiles: [site?.files ?? [], configPath ?? []].flat()}
}

async function build(options: unknown): Promise<Pick<SetUp, 'converter' | 'plan'>> {
  const plan = makePlan('pymd', schema, options, allModules)
  return {converter: new Converter(plan), plan}
}

async function readSite(path: string, {encoding}: Flags): Promise<MkdocsSettings> {
  const {readMkdocsSettings} = await import('../config/mkdocs.js')
  return inEitherEncoding(encoding, (name) => readMkdocsSettings(path, {encoding: name}))
}

async function readConfigs(path: string, {encoding}: Flags): Promise<ExtensionConfigsFile> {
  const {parseExtensionConfigs} = await import('../config/extension-configs.js')
  const context = {env: process.env, configDir: dirname(path), docsDir: 'docs'}
  let result: ExtensionConfigsFile = {configs: [], warnings: []}
  inEitherEncoding(encoding, (name) =>
    readConfigChain(path, name, (text) => {
      result = parseExtensionConfigs(text, context)
      return undefined
    })
  )
  return result
}

/** `-e` is about the documents. It applies to a configuration file that is not valid UTF-8. */
function inEitherEncoding<Result>(
  encoding: string | undefined,
  read: (encoding?: string) => Result
): Result {
  try {
    return read()
  } catch (error) {
    if (encoding && error instanceof EncodingError) return read(encoding)
    throw error
  }
}
