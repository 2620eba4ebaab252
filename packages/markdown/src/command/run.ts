import {mkdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import type {Converter} from '../api/converter.js'
import {aboutFile} from '../files/about-file.js'
import {decode, encode} from '../files/encoding.js'
import {readBytes} from '../files/read.js'
import {fileIdentity, protectInputs, writeAtomically} from '../files/write.js'
import {UsageError} from './errors.js'
import {findPages, isFolder, markdownSuffix} from './find-pages.js'
import {type Flags, help, readFlags} from './flags.js'
import {Log} from './log.js'
import {type SetUp, setUp} from './set-up.js'

interface Job extends SetUp {
  flags: Flags
  log: Log
  /** The identities of the files that are read, and so must not be written. */
  inputs: Set<string | undefined>
}

/** Run the command, and say whether it succeeded. */
export async function run(args: string[]): Promise<boolean> {
  const flags = readFlags(args)
  if (flags.help || flags.version) {
    process.stdout.write(flags.help ? help : `pymd ${version()}\n`)
    return true
  }
  const {input, 'out-dir': outDir} = flags
  if (input && !outDir && isFolder(input)) {
    throw new UsageError(`${input} is a folder; say where its pages go with --out-dir`)
  }

  const configs = [flags.mkdocs, flags['extension-configs']].filter((path) => path !== undefined)
  const inputs = new Set([input, ...configs].map(fileIdentity))
  const job: Job = {...(await setUp(flags)), flags, log: new Log(flags.verbosity), inputs}
  describe(job)
  return input && outDir ? convertTree(job, input, outDir) : convertPage(job, input, flags.file)
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version
}

function describe({log, plan, warnings}: Job): void {
  for (const warning of warnings) log.warn(warning)
  for (const key of plan.unusedConfigs)
    log.inform(`the options of \`${key}\` are unused, as no -x names it`)
  for (const [name, config] of plan.named) log.debug(`extension ${name} ${JSON.stringify(config)}`)
  log.debug(`dialect ${JSON.stringify(plan.dialect)}`)
}

async function convertPage(
  job: Job,
  input: string | undefined,
  output: string | undefined
): Promise<boolean> {
  const {converter, flags, log, plan} = job
  const name = input ?? '<stdin>'
  if (output) aboutFile(output, () => protectInputs(output, job.inputs))

  const start = performance.now()
  const html = aboutFile(name, () =>
    converter.convert(decode(readBytes(input, plan.limits), flags.encoding), input)
  )
  log.debug(`${name}: converted in ${Math.round(performance.now() - start)} ms`)
  const bytes = flags.json ? toJson(html, converter) : encode(html, flags.encoding)
  await log.report(name, converter.messages)

  const passes = !flags.strict || converter.messages.length + job.warnings.length === 0
  if (!output) process.stdout.write(bytes)
  else if (!passes) log.warn(`${output}: not written, because of --strict`)
  else {
    aboutFile(output, () => {
      if (flags['out-dir']) mkdirSync(dirname(output), {recursive: true})
      writeAtomically(output, bytes)
    })
  }
  return passes
}

async function convertTree(job: Job, root: string, outDir: string): Promise<boolean> {
  const {flags, log} = job
  let isComplete = true
  const fail = (error: unknown): false => {
    log.error(error)
    isComplete = false
    return false
  }

  const pages = findPages(root, fail)
  if (pages.length === 0 && isComplete) throw new Error(`${root}: no Markdown files found`)
  aboutFile(outDir, () => mkdirSync(outDir, {recursive: true}))
  for (const {path} of pages) job.inputs.add(fileIdentity(path))

  const sources = new Map<string, string>()
  let written = 0
  for (const [index, {path, name}] of pages.entries()) {
    log.progress(`[${index + 1}/${pages.length}] ${name}`)
    const output = join(outDir, name.replace(markdownSuffix, '') + (flags.json ? '.json' : '.html'))
    const rival = sources.get(output)
    sources.set(output, rival ?? path)
    if (rival) fail(new Error(`${path}: ${output} is already the output of ${rival}`))
    else if (await convertPage(job, path, output).catch(fail)) written++
  }
  log.summarize(`converted ${written} of ${pages.length} files into ${outDir}`)
  return isComplete && written === pages.length
}

function toJson(html: string, {meta, toc, tocTokens, messages}: Converter): Buffer {
  const plain = messages.map(({file, line, column, reason, ruleId, source}) => ({
    file: file || undefined,
    line,
    column,
    reason,
    ruleId,
    source
  }))
  return Buffer.from(`${JSON.stringify({html, meta, toc, tocTokens, messages: plain})}\n`)
}
