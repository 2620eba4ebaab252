import {type Meta, metaFromMarkdown, metaToMarkdown} from '@pymd/remark-meta'
import {
  addExtensions,
  addSteps,
  type BlockParser,
  definePlugin,
  dialectRules,
  is,
  isForeignConstruct,
  isRecord,
  lineConstruct,
  pymdData,
  stepPriority,
  watchHostHeader
} from '@pymd/util'
import type {Parent, Root, Yaml} from 'mdast'
import {codes} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import type {VFile} from 'vfile'
import {textSchema} from '../../config/scalars.js'
import {noBreakSpaceError, YamlError} from '../../config/yaml.js'
import {normalize, readBareHeader, readYaml, yamlBlock} from './header.js'

interface Options {
  bareHeaders?: boolean
}

interface Header {
  node: Meta | Yaml
  /** The header's length, without its last line ending. */
  end: number
}

const opener = /^---[ \t]*$/
const closer = /^(?:---|\.\.\.)[ \t]*$/

/** Read front matter into `file.data.pymd.meta`. */
export const remarkFrontMatter = definePlugin<Options>(
  'frontMatter',
  {bareHeaders: is.boolean},
  (processor, {bareHeaders = false}) => {
    const yaml = (node: Yaml): string => `---\n${node.value}\n---`
    addExtensions(processor, {
      syntax: frontMatter(bareHeaders, watchHostHeader(processor)),
      fromMarkdown: metaFromMarkdown(),
      toMarkdown: {extensions: [metaToMarkdown()], handlers: {yaml}}
    })
    return addSteps(processor, {
      name: 'frontMatter',
      priority: stepPriority.meta - 1,
      run: storeValues
    })
  }
)

function frontMatter(bareHeaders: boolean, isTakenByHost: () => boolean): Extension {
  /** `isYamlTaken` says that `remark-frontmatter` is there to read a `---` block. */
  function readHeader(text: string, isYamlTaken: boolean): Header | undefined {
    if (isTakenByHost()) return undefined
    if (!text.startsWith('---')) return bareHeaders ? readBareHeader(text) : undefined
    const [block, value = ''] = (!isYamlTaken && yamlBlock.exec(text)) || []
    // As in MkDocs, a block that is no map is a rule and some text.
    return block && isRecord(readYaml(value, textSchema()))
      ? {node: {type: 'yaml', value}, end: block.length}
      : undefined
  }

  const construct = lineConstruct({name: 'pymdFrontMatter', concrete: true}, (context) => {
    const {line, column} = context.now()
    if (line !== 1 || column !== 1) return undefined
    const isYamlTaken = [context.parser.constructs.flow[codes.dash] ?? []]
      .flat()
      .some(isForeignConstruct)
    const lines: string[] = []
    return {
      read(text) {
        lines.push(text)
        return opener.test(lines[0] as string)
          ? lines.length === 1 || !closer.test(text)
          : text.trim() !== ''
      },
      finish() {
        const found = readHeader(lines.join('\n'), isYamlTaken)
        return found && [{...found, start: 0}]
      }
    }
  })

  function header(root: Parent, parser: BlockParser): number {
    const found = readHeader(parser.text, parser.hasForeignFlow('-'))
    if (!found) return 0
    parser.appendAside(root, found.node, 0, found.end)
    return Math.min(found.end + 1, parser.text.length)
  }

  return {flowInitial: {null: construct}, pymd: dialectRules({name: 'frontMatter', header})}
}

function storeValues(tree: Root, file: VFile): void {
  const [first] = tree.children
  const values =
    first?.type === 'yaml'
      ? readYaml(first.value, textSchema())
      : first?.type === 'meta' && first.values
  const entries = Object.entries(isRecord(values) ? values : {})
  pymdData(file).meta = Object.fromEntries(
    entries.map(([key, value]) => [key.toLowerCase(), [value].flat().map(toText)])
  )
  if (first?.type === 'thematicBreak') warnIfBroken(file)
}

function toText(value: unknown): string {
  if (typeof value === 'string') return value
  try {
    return value === null ? '' : JSON.stringify(value, (_, inner: unknown) => inner ?? '')
  } catch {
    // An alias can make a value contain itself.
    return ''
  }
}

function warnIfBroken(file: VFile): void {
  const [, value = ''] = yamlBlock.exec(normalize(String(file))) ?? []
  if (!/^[\w-]+:/.test(value)) return
  const result = readYaml(value, textSchema())
  const error = result instanceof YamlError ? result : !isRecord(result) && noBreakSpaceError(value)
  if (!error) return
  const cause = `${error.problem} at line ${error.line + 1}`
  file.message(`Front matter is not valid YAML, so it is rendered as text: ${cause}`, {
    place: {line: 1, column: 1, offset: 0},
    source: 'remark-pymd',
    ruleId: 'invalid-front-matter'
  })
}
