import {spawnSync} from 'node:child_process'
import {mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {readFlags} from '../../packages/markdown/dist/command/flags.js'
import {readManifest, readPackages, root} from '../../scripts/workspace.mjs'
import {acceptedProbes, markdownChecks} from './probes.js'
import {typeChecks} from './type-checks.js'

const folder = join(root, 'test/compatibility/releases')
const releases = readdirSync(folder).flatMap((file) => /^(.*)\.json$/.exec(file)?.[1] ?? [])
const manifests = new Map(readPackages().map(({manifest}) => [manifest.name, manifest]))

/** The compiler's complaints about these two files, each with its line. */
function compile(name, declarations, program) {
  const scratch = join(root, 'test/node_modules/.cache', name)
  mkdirSync(scratch, {recursive: true})
  const files = {'released.d.ts': declarations, 'checks.mts': program}
  for (const [file, text] of Object.entries(files)) writeFileSync(join(scratch, file), text)

  const typescript = join(root, 'node_modules/typescript')
  const flags = '--ignoreConfig --noEmit --strict --module nodenext --types node --pretty false'
  const {stdout} = spawnSync(
    process.execPath,
    [
      join(typescript, readManifest(typescript).bin.tsc),
      ...flags.split(' '),
      ...Object.keys(files)
    ],
    {cwd: scratch, encoding: 'utf8'}
  )
  return stdout.split(/\n(?! )/).flatMap((error) => {
    const [, file, line] = /^(.*?)\((\d+),/.exec(error) ?? []
    if (!file) return error ? [error] : []
    return files[file] ? [`${files[file].split('\n')[line - 1]}\n${error}`] : []
  })
}

/** Each declaration of a unique symbol makes a type of its own. */
function sameSymbols(declarations) {
  return declarations.replace(
    'optionHints: unique symbol',
    "optionHints: typeof import('@pymd/util').optionHints"
  )
}

/** Programs get these from us and hand them back, so a listed one takes today's further members. */
function asToday(declarations) {
  return [
    ['mkdocs/types', 'Site', "import('@pymd/mkdocs').Site"],
    [
      'highlighter/fallback/allowance',
      'Allowance',
      "Parameters<typeof import('@pymd/highlighter').tokenize>[3]"
    ]
  ]
    .filter(([module]) => declarations.includes(`declare module 'released/@pymd/${module}'`))
    .map(
      ([module, name, type]) => `declare module 'released/@pymd/${module}' {
        type Today = NonNullable<${type}>
        interface ${name} extends Today {}
      }\n`
    )
    .join('')
}

describe.each(releases)('what %s offers', (release) => {
  const {flags, packages} = JSON.parse(readFileSync(join(folder, `${release}.json`), 'utf8'))
  const declarations = readFileSync(join(folder, `${release}.d.ts`), 'utf8')

  test.each(Object.entries(packages))('%s has its exports and options', async (name, listing) => {
    const module = await import(name)
    const {exports, bin = {}} = manifests.get(name)
    const expectAll = (now, then) => expect(now).toEqual(expect.arrayContaining(then))
    expectAll(Object.keys(exports), listing.subpaths)
    expectAll(Object.keys(bin), listing.commands)
    expectAll(Object.keys(module), listing.values)
    expectAll(module.extensionNames ?? [], listing.extensionNames ?? [])

    const options = acceptedProbes(module.Markdown ? markdownChecks(module) : (module.schema ?? {}))
    for (const [option, accepted] of Object.entries(listing.options)) {
      const lost = accepted
        .split(' ')
        .filter((probe) => !options[option]?.split(' ').includes(probe))
      expect({option, lost}).toEqual({option, lost: []})
    }
  })

  test('the command knows its flags', () => {
    const complaintAbout = (flag) => {
      try {
        readFlags([flag, '1'])
        return ''
      } catch (error) {
        return error.message
      }
    }
    const isUnknown = (flag) =>
      /unknown/i.test(complaintAbout(flag).replace(/unknown encoding/i, ''))
    expect([...flags, '--no-such-flag'].filter(isUnknown)).toEqual(['--no-such-flag'])
  })

  test('no type or node type has gone or narrowed', () => {
    const absentPeers = `declare module '@astrojs/markdown-remark' {
      const unified: any
      type AstroMarkdownOptions = any
      type MarkdownHeading = any
    }\n`
    // An export and an option that never were show that the compiler does complain.
    const canaries = `declare module 'released/@pymd/remark-toc/index' {export const gone: 1}
      declare module 'released/@pymd/remark-tables/options' {interface Options {lost?: 1}}`
    const listed = structuredClone(packages)
    listed['@pymd/remark-toc'].values.push('gone')

    const program = typeChecks(listed, declarations)
    expect(
      compile(
        release,
        absentPeers + sameSymbols(declarations) + asToday(declarations) + canaries,
        program
      )
    ).toEqual([
      expect.stringContaining("Property 'lost' is missing"),
      expect.stringMatching(/\.Options\b.*remark-tables\n/),
      expect.stringContaining("Property 'gone' does not exist")
    ])
  })
})
