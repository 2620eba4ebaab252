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
import {findYamlBlock, normalize, readBareHeader, readMetaHeader, readYaml} from './header.js'

interface Options {
  bareHeaders?: boolean
  /** Whether the dialect goes on to take what the extension `meta` takes from a MkDocs page. */
  secondHeader?: boolean
}

interface Header {
  node: Meta | Yaml
  /** The header's length, without its last line ending. */
  end: number
}

const opener = /^---[ \t]*$/
const closer = /^(?:---|\.\.\.)[ \t]*$/

/** What the parser had to read to know that a block is a header. */
const readings = new WeakMap<Yaml, {value: string; values: unknown}>()

/** Read front matter into `file.data.pymd.meta`. */
export const remarkFrontMatter = definePlugin<Options>(
  'frontMatter',
  {bareHeaders: is.boolean, secondHeader: is.boolean},
  (processor, options) => {
    const yaml = (node: Yaml): string => `---\n${node.value}\n---`
    addExtensions(processor, {
      syntax: frontMatter(options, watchHostHeader(processor)),
      fromMarkdown: metaFromMarkdown(),
      toMarkdown: {extensions: [metaToMarkdown()], handlers: {yaml}}
    })
    return addSteps(processor, {
      name: 'frontMatter',
      priority: stepPriority.frontMatter,
      run: storeValues
    })
  }
)

function frontMatter(
  {bareHeaders, secondHeader}: Options,
  isTakenByHost: () => boolean
): Extension {
  /** `isYamlTaken` says that `remark-frontmatter` is there to read a `---` block. */
  function readHeader(text: string, isYamlTaken: boolean): Header | undefined {
    if (isTakenByHost()) return undefined
    if (!text.startsWith('---')) return bareHeaders ? readBareHeader(text) : undefined
    const block = isYamlTaken ? undefined : findYamlBlock(text)
    const values = block && readYaml(block.value, textSchema())
    // As in MkDocs, a block that is no map is a rule and some text.
    if (!block || !isRecord(values)) return undefined
    const {value, end} = block
    const node: Yaml = {type: 'yaml', value}
    readings.set(node, {value, values})
    return {node, end}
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
    const {text} = parser
    const isYamlTaken = parser.hasForeignFlow('-')
    let bodyStart = 0
    const take = (found: Header | undefined, start: number): void => {
      if (!found) return
      parser.appendAside(root, found.node, start, start + found.end)
      bodyStart = Math.min(start + found.end + 1, text.length)
    }

    take(readHeader(text, isYamlTaken), 0)
    if (secondHeader && !isYamlTaken && !isTakenByHost()) {
      const rest = text.slice(bodyStart).replace(/^\n+/, '')
      take(readMetaHeader(rest), text.length - rest.length)
    }
    return bodyStart
  }

  return {flowInitial: {null: construct}, pymd: dialectRules({name: 'frontMatter', header})}
}

function storeValues(tree: Root, file: VFile): void {
  const [first] = tree.children
  const values = first?.type === 'yaml' ? valuesOf(first) : first?.type === 'meta' && first.values
  const entries = Object.entries(isRecord(values) ? values : {})
  pymdData(file).meta = Object.fromEntries(
    entries.map(([key, value]) => [key.toLowerCase(), [value].flat().map(toText)])
  )
  if (first?.type === 'thematicBreak') warnIfBroken(file, 'it is rendered as text')
  if (first?.type === 'meta' && first.fenced) warnIfBroken(file, 'MkDocs has none of its values')
}

function valuesOf(node: Yaml): unknown {
  const reading = readings.get(node)
  return reading?.value === node.value ? reading.values : readYaml(node.value, textSchema())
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

function warnIfBroken(file: VFile, outcome: string): void {
  const value = findYamlBlock(normalize(String(file)))?.value ?? ''
  if (!/^[\w-]+:/.test(value)) return
  const result = readYaml(value, textSchema())
  const error = result instanceof YamlError ? result : !isRecord(result) && noBreakSpaceError(value)
  if (!error) return
  const cause = `${error.problem} at line ${error.line + 1}`
  file.message(`Front matter is not valid YAML, so ${outcome}: ${cause}`, {
    place: {line: 1, column: 1, offset: 0},
    source: 'remark-pymd',
    ruleId: 'invalid-front-matter'
  })
}
