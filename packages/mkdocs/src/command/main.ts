import {fstatSync, readFileSync, writeFileSync} from 'node:fs'
import {parseArgs} from 'node:util'
import {printable} from '@pymd/util'
import {checkSite} from '../check/check-site.js'
import {reasonOf} from '../messages.js'
import type {Page} from '../types.js'
import {countsOf, toJson, toText} from './format.js'

const help = `Usage: pymd-mkdocs check [options] [mkdocs.yml]

Report what of a MkDocs site does not carry over, and its dead links.

      --json      write {messages, summary}
  -s, --strict    exit with 1 on a warning too
      --version   print the version
  -h, --help      print this text
`

const options = {
  json: {type: 'boolean'},
  strict: {type: 'boolean', short: 's'},
  version: {type: 'boolean'},
  help: {type: 'boolean', short: 'h'}
} as const

class UsageError extends Error {}

export async function main(): Promise<void> {
  process.stderr.on('error', () => {})
  try {
    process.exitCode = (await run()) ? 0 : 1
  } catch (error) {
    const isUsage = error instanceof UsageError
    process.stderr.write(
      `pymd-mkdocs: ${printable(reasonOf(error))}${isUsage ? '; see --help' : ''}\n`
    )
    process.exitCode = isUsage ? 2 : 1
  }
}

async function run(): Promise<boolean> {
  const {values: flags, positionals} = readFlags()
  if (flags.help || flags.version) {
    await print(flags.help ? help : `pymd-mkdocs ${version()}\n`)
    return true
  }
  const [command, path, ...more] = positionals
  if (command !== 'check') {
    throw new UsageError(`expected the command \`check\`${command ? `, not \`${command}\`` : ''}`)
  }
  if (more.length > 0) throw new UsageError(`expected one configuration but got ${more.length + 1}`)

  const onPage = (page: Page, index: number, count: number): void =>
    showProgress(`[${index + 1}/${count}] ${page.path}`)
  const result = await checkSite(path, {onPage}).finally(() => showProgress(''))
  await print(flags.json ? toJson(result) : toText(result))
  const {errors, warnings} = countsOf(result)
  return errors === 0 && !(flags.strict && warnings > 0)
}

function readFlags() {
  try {
    return parseArgs({options, allowPositionals: true})
  } catch (error) {
    // Node's messages go on with advice on escaping dashes.
    throw new UsageError(reasonOf(error).split(/\.\s/)[0])
  }
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version
}

/** On a terminal, show a line that the next one replaces. */
function showProgress(text: string): void {
  const {stderr} = process
  if (stderr.isTTY)
    stderr.write(`\r\u001B[K${printable(text).slice(0, (stderr.columns || 80) - 1)}`)
}

async function print(text: string): Promise<void> {
  // The stream would not notice that a full disk took only a part.
  if (fstatSync(1).isFile()) return writeFileSync(1, text)
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => {
    process.stdout.on('error', done).write(text, done)
  })
  // A reader that has seen enough, as `head` does, is no failure.
  if (error && error.code !== 'EPIPE') throw error
}
