import {parseArgs} from 'node:util'
import {extensionNames} from '../api/all-modules.js'
import {resolveEncoding} from '../files/encoding.js'
import {messageOf, UsageError} from './errors.js'

const options = {
  file: {type: 'string', short: 'f'},
  encoding: {type: 'string', short: 'e'},
  'output-format': {type: 'string', short: 'o'},
  'no-lazy-ol': {type: 'boolean', short: 'n'},
  extension: {type: 'string', short: 'x', multiple: true},
  'extension-configs': {type: 'string', short: 'c'},
  quiet: {type: 'boolean', short: 'q'},
  verbose: {type: 'boolean', short: 'v'},
  noisy: {type: 'boolean'},
  version: {type: 'boolean'},
  help: {type: 'boolean', short: 'h'},
  mkdocs: {type: 'string'},
  'out-dir': {type: 'string'},
  json: {type: 'boolean'},
  strict: {type: 'boolean'},
  'safe-mode': {type: 'string'},
  'tab-length': {type: 'string'},
  'max-depth': {type: 'string'},
  'max-length': {type: 'string'}
} as const

export const help = `Usage: pymd [options] [FILE]
       pymd [options] DIR --out-dir OUT

Convert Python-Markdown to HTML. Without FILE, or with -, read standard input.

  -f, --file OUTPUT             write to this file, not to standard output
  -e, --encoding NAME           the encoding of input and output (default: utf-8)
  -o, --output_format FORMAT    xhtml (default) or html
  -n, --no_lazy_ol              keep the first number of ordered lists
  -x, --extension NAME          use an extension, as in -x toc or -x 'toc(permalink=true)'
  -c, --extension_configs FILE  read the extensions' options from JSON or YAML
      --mkdocs FILE             take extensions and front matter from a mkdocs.yml
      --out-dir OUT             convert each Markdown file under DIR into this folder
      --json                    write {html, meta, toc, tocTokens, messages}
      --strict                  on a warning, exit with 1 and replace no file
      --safe-mode MODE          replace, remove or escape raw HTML, and remove scripts
      --tab-length N            the width of a tab and of one indent (default: 4)
      --max-depth N             refuse deeper nesting (default: 200)
      --max-length N            refuse longer input (default: 10000000 characters)
  -q, --quiet                   print no warnings
  -v, --verbose                 also name clean files and unused options
      --noisy                   also print the settings and the time taken
      --version                 print the version
  -h, --help                    print this text

Extensions:
  ${extensionNames.join(' ').replace(/(.{60,}?) /g, '$1\n  ')}

The output is not sanitized. For text from strangers, use -x bleach or --safe-mode.
`

export type Verbosity = 'quiet' | 'normal' | 'verbose' | 'noisy'
export type Flags = ReturnType<typeof readFlags>

export function readFlags(args: string[]) {
  const {values, positionals, tokens} = parse(args)
  const [input, second] = positionals
  if (second !== undefined) {
    throw new UsageError(
      `expected one input but got ${positionals.length}; to convert a folder, use --out-dir`
    )
  }
  for (const [name, value] of Object.entries({...values, input})) {
    if (value === '')
      throw new UsageError(`${name === 'input' ? 'the input' : `--${name}`} must not be empty`)
  }
  if (values['out-dir'] && values.file) throw new UsageError('-f and --out-dir exclude each other')
  if (values['out-dir'] && (input ?? '-') === '-')
    throw new UsageError('--out-dir needs a folder to convert')

  const levels = tokens.flatMap((token) =>
    token.kind === 'option' && /^(?:quiet|verbose|noisy)$/.test(token.name) ? token.name : []
  )
  return {
    ...values,
    input: input === '-' ? undefined : input,
    file: values.file === '-' ? undefined : values.file,
    verbosity: (levels.at(-1) ?? 'normal') as Verbosity
  }
}

function parse(args: string[]) {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  try {
    const expanded = args.map((arg, index) =>
      index < end ? arg.replace(/^--([\w-]+)/, expand) : arg
    )
    const result = parseArgs({args: expanded, options, allowPositionals: true, tokens: true})
    if (result.values.encoding) resolveEncoding(result.values.encoding)
    return result
  } catch (error) {
    // Node's messages go on with advice on escaping dashes.
    const [problem] = messageOf(error).split(/\.\s/)
    throw new UsageError(`${problem}; see --help`)
  }
}

/** Python's flags have underscores, and may be shortened while they stay unique. */
function expand(flag: string, given: string): string {
  const start = given.replaceAll('_', '-')
  const names = Object.keys(options).filter((name) => name.startsWith(start))
  if (names.includes(start)) return `--${start}`
  if (names.length > 1) throw new Error(`${flag} could be --${names.join(' or --')}`)
  return names[0] ? `--${names[0]}` : flag
}
