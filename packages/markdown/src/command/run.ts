import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {encodeCharacter, printableJson, replaceControls} from '@pymd/util'
import type {Converter} from '../api/converter.js'
import {aboutFile} from '../files/about-file.js'
import {decode, encode} from '../files/encoding.js'
import {readBytes} from '../files/read.js'
import {statsOf} from '../files/stats.js'
import {Inputs, writeAtomically} from '../files/write.js'
import {UsageError} from './errors.js'
import {findPages, markdownSuffix} from './find-pages.js'
import {type Flags, help, readFlags} from './flags.js'
import {isWarning, Log} from './log.js'
import {OutDir} from './out-dir.js'
import {type SetUp, setUp} from './set-up.js'
import {isTerminal, print, stdout} from './standard-streams.js'

interface Job extends SetUp {
  flags: Flags
  log: Log
  inputs: Inputs
}

/** Run the command, and say whether it succeeded. */
export async function run(args: string[]): Promise<boolean> {
  const flags = readFlags(args)
  if (flags.help || flags.version) {
    aboutFile('<stdout>', () => print(stdout, flags.help ? help : `pymd ${version()}\n`))
    return true
  }
  const {input, 'out-dir': outDir} = flags
  if (input && !outDir && statsOf(input)?.isDirectory()) {
    throw new UsageError(`${input} is a folder; say where its pages go with --out-dir`)
  }

  const ready = await setUp(flags)
  const inputs = new Inputs().add([input ?? 0, ...ready.configFiles])
  const job: Job = {...ready, flags, log: new Log(flags.verbosity), inputs}
  describe(job)
  return input && outDir ? convertTree(job, input, outDir) : convertOne(job, input, flags.file)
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

/** Convert a page, and report its messages. `passes` says that `--strict` has no objection. */
async function convertPage(
  job: Job,
  input: string | undefined,
  isForTerminal = false
): Promise<{bytes: Buffer; passes: boolean}> {
  const {converter, flags, log, plan} = job
  const name = input ?? '<stdin>'
  const start = Date.now()
  const html = aboutFile(name, () =>
    converter.convert(decode(readBytes(input, plan.limits), flags.encoding), input)
  )
  log.debug(`${name}: converted in ${Date.now() - start} ms`)
  job.inputs.add(converter.includes)

  const shown = isForTerminal ? replaceControls(html, encodeCharacter) : html
  const bytes = flags.json ? toJson(html, converter) : encode(shown, flags.encoding)
  await log.report(name, converter.messages)
  const hasWarnings = job.warnings.length > 0 || converter.messages.some(isWarning)
  return {bytes, passes: !(flags.strict && hasWarnings)}
}

async function convertOne(job: Job, input?: string, output?: string): Promise<boolean> {
  const isDevice = output ? statsOf(output)?.isCharacterDevice() : isTerminal(stdout)
  const {bytes, passes} = await convertPage(job, input, isDevice)
  aboutFile(output ?? '<stdout>', () => {
    job.inputs.protectFrom(output ?? stdout)
    if (!output) print(stdout, bytes)
    else if (passes) writeAtomically(output, bytes)
    else job.log.warn(`${output}: not written, because of --strict`)
  })
  return passes
}

async function convertTree(job: Job, root: string, outDir: string): Promise<boolean> {
  const {flags, log} = job
  let isComplete = true
  const fail = (error: unknown): undefined => {
    log.error(error)
    isComplete = false
  }

  const pages = findPages(root, fail)
  if (pages.length === 0 && isComplete) throw new Error(`${root}: no Markdown files found`)
  const folder = aboutFile(outDir, () => new OutDir(outDir))
  job.inputs.add(pages.map(({path}) => path))

  // All is read before anything is written, since a later page may include any file.
  const outputs = new Map<string, {path: string; bytes?: Buffer | undefined}>()
  for (const [index, {path, name}] of pages.entries()) {
    log.progress(`[${index + 1}/${pages.length}] ${name}`)
    const output = join(outDir, name.replace(markdownSuffix, '') + (flags.json ? '.json' : '.html'))
    const rival = outputs.get(output)
    if (rival) {
      fail(new Error(`${path}: ${output} is already the output of ${rival.path}`))
      continue
    }
    const page = await convertPage(job, path).catch(fail)
    if (page?.passes === false) log.warn(`${output}: not written, because of --strict`)
    outputs.set(output, {path, bytes: page?.passes ? page.bytes : undefined})
  }

  let written = 0
  for (const [output, {path, bytes}] of outputs) {
    if (!bytes) continue
    try {
      aboutFile(output, () => {
        job.inputs.protectFrom(output)
        folder.write(output, bytes, path)
      })
      written++
    } catch (error) {
      fail(error)
    }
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
  return Buffer.from(`${printableJson({html, meta, toc, tocTokens, messages: plain})}\n`)
}
