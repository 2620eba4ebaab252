/// <reference types="node" />
import {parseArgs} from 'node:util'
import {printable} from '@pymd/util'
import {init} from './init.js'
import {own} from './manifest.js'

const help = `Usage: pymd-starlight init [options] [mkdocs.yml]

Set Starlight up in the working folder, to build this MkDocs site. No file is overwritten.

      --no-install  write the files, and install no packages
      --version     print the version
  -h, --help        print this text`

const options = {
  'no-install': {type: 'boolean'},
  version: {type: 'boolean'},
  help: {type: 'boolean', short: 'h'}
} as const

export async function main(): Promise<void> {
  let isUsage = true
  try {
    const {values: flags, positionals} = parseArgs({options, allowPositionals: true})
    const [command, config = '.', ...more] = positionals
    if (flags.help || flags.version) {
      console.log(flags.help ? help : `pymd-starlight ${own.version}`)
      return
    }
    if (command !== 'init') {
      throw new Error(`expected the command \`init\`${command ? `, not \`${command}\`` : ''}`)
    }
    if (more.length > 0) throw new Error(`expected one configuration but got ${more.length + 1}`)
    isUsage = false
    process.exitCode = (await init(config, !flags['no-install'])) ? 0 : 1
  } catch (error) {
    const {message} = error as Error
    // Node's messages on flags go on with advice on escaping dashes.
    const reason = isUsage ? `${message.split(/\.\s/)[0]}; see --help` : message
    console.error(`pymd-starlight: ${printable(reason)}`)
    process.exitCode = isUsage ? 2 : 1
  }
}
