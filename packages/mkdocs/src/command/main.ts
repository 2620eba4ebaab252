import {readFileSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import {parseArgs} from 'node:util'
import {isRecord, printable} from '@pymd/util'
import {reasonOf} from '../messages.js'
import type {LoadOptions} from '../types.js'
import {type Subcommand, UsageError} from './subcommand.js'
import {subcommands} from './subcommands.js'
import {print} from './terminal.js'

const commonFlags = {
  options: {type: 'string'},
  version: {type: 'boolean'},
  help: {type: 'boolean', short: 'h'}
} as const

const commonHelp = `Every command takes:
      --options FILE  a module whose default export has options of loadSite, such as plugins
      --version       print the version
  -h, --help          print this text
`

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
  // Which flags there are depends on the command, and they may stand before it.
  const {values: common, positionals} = parseArgs({options: commonFlags, strict: false})
  const [name = ''] = positionals
  const command = subcommands.get(name)
  if (common.help || common.version) {
    await print(common.help ? help() : `pymd-mkdocs ${version()}\n`)
    return true
  }
  if (!command) {
    const names = [...subcommands.keys()].map((known) => `\`${known}\``).join(' or ')
    throw new UsageError(`expected the command ${names}${name && `, not \`${name}\``}`)
  }

  const {values: flags, positionals: words} = readFlags(command)
  const needed = command.operands ?? []
  const operands = words.slice(1, needed.length + 1)
  const [config = '.', ...more] = words.slice(needed.length + 1)
  if (operands.length < needed.length) throw new UsageError(`expected ${needed.join(' and ')}`)
  if (command.takesNoConfig && words.length > needed.length + 1) {
    throw new UsageError(`expected only ${needed.join(' and ')}`)
  }
  if (more.length > 0) throw new UsageError(`expected one configuration but got ${more.length + 1}`)
  const options = typeof flags.options === 'string' ? await importOptions(flags.options) : {}
  return command.run({config, operands, flags, options})
}

function readFlags({flags}: Subcommand) {
  try {
    return parseArgs({options: {...flags, ...commonFlags}, allowPositionals: true})
  } catch (error) {
    // Node's messages go on with advice on escaping dashes.
    throw new UsageError(reasonOf(error).split(/\.\s/)[0])
  }
}

async function importOptions(path: string): Promise<LoadOptions> {
  const {default: options} = await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw new Error(`${path}: ${reasonOf(error).replace(/ imported from \S*main\.js$/, '')}`)
  })
  if (isRecord(options)) return options
  throw new TypeError(`${path}: its default export must be an object of options`)
}

function help(): string {
  const parts = Array.from(subcommands, ([name, {summary, operands = [], help, takesNoConfig}]) => {
    const usage = [
      'Usage: pymd-mkdocs',
      name,
      '[options]',
      ...operands,
      ...(takesNoConfig ? [] : ['[mkdocs.yml]'])
    ].join(' ')
    return [usage, summary, help ?? []].flat().join('\n\n')
  })
  return [...parts, commonHelp].join('\n\n')
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version
}
