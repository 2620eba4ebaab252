import {isRecord} from '@pymd/util'
import type {Cell, CellOutput, Notebook} from './types.js'

type Json = Record<string, unknown>

const recordOf = (value: unknown): Json => (isRecord(value) ? value : {})
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])
const numberOf = (value: unknown): number | undefined =>
  typeof value === 'number' ? value : undefined

/** Format 3 has short names for media types. */
const oldTypes = new Map(
  Object.entries({
    text: 'text/plain',
    html: 'text/html',
    markdown: 'text/markdown',
    latex: 'text/latex',
    javascript: 'application/javascript',
    png: 'image/png',
    jpeg: 'image/jpeg',
    svg: 'image/svg+xml'
  })
)

/** Read the text of an `.ipynb` file, in format 3 or 4. An error names what is wrong with it. */
export function parseNotebook(text: string): Notebook {
  const json = parseJson(text)
  const {cells, worksheets} = json
  if (!Array.isArray(cells) && !Array.isArray(worksheets)) {
    throw new Error('It is no notebook, since it has no list of `cells`')
  }
  const metadata = recordOf(json.metadata)
  const language =
    recordOf(metadata.language_info).name ?? recordOf(metadata.kernelspec).language ?? 'python'
  const all = [
    ...listOf(cells),
    ...listOf(worksheets).flatMap((one) => listOf(recordOf(one).cells))
  ]
  return {language: String(language).toLowerCase(), metadata, cells: all.map(readCell)}
}

function parseJson(text: string): Json {
  if (text.startsWith('version https://git-lfs')) {
    throw new Error('It is a pointer of Git LFS, and no notebook; run `git lfs pull`')
  }
  try {
    return recordOf(JSON.parse(text))
  } catch (error) {
    const {message} = error as Error
    const offset = /at position (\d+)/.exec(message)?.[1]
    const line = offset && text.slice(0, Number(offset)).split('\n').length
    throw Object.assign(new Error(`It is not valid JSON (${message})`), line && {line})
  }
}

function readCell(value: unknown, index: number): Cell {
  const cell = recordOf(value)
  const metadata = recordOf(cell.metadata)
  const source = textOf(cell.source ?? cell.input)
  const common = {source, tags: tagsOf(metadata), outputs: []}

  switch (cell.cell_type) {
    case 'code':
      return {
        ...common,
        type: 'code',
        count: numberOf(cell.execution_count ?? cell.prompt_number),
        outputs: listOf(cell.outputs).map((output) => readOutput(recordOf(output)))
      }
    case 'markdown': {
      const attachments = Object.entries(recordOf(cell.attachments))
      const pairs = attachments.map(([name, data]) => [name, bundleOf(data)] as const)
      return {...common, type: 'markdown', attachments: new Map(pairs)}
    }
    case 'heading': {
      const marks = '######'.slice(0, numberOf(cell.level) ?? 1)
      return {...common, type: 'markdown', source: `${marks} ${source.replaceAll('\n', ' ')}`}
    }
    case 'raw':
      return {...common, type: 'raw', format: textOf(metadata.raw_mimetype ?? metadata.format)}
    default:
      throw new Error(`Cell ${index + 1} has no \`cell_type\` that is known`)
  }
}

function readOutput(output: Json): CellOutput {
  const metadata = recordOf(output.metadata)
  const tags = tagsOf(metadata)
  if (output.output_type === 'error' || output.output_type === 'pyerr') {
    const text = listOf(output.traceback).join('\n') || `${output.ename}: ${output.evalue}`
    return {kind: 'error', data: new Map([['text/plain', text]]), tags}
  }

  const data = bundleOf(output.data)
  for (const [name, type] of oldTypes) if (name in output) data.set(type, textOf(output[name]))
  const stream = (output.name ?? output.stream) === 'stderr' ? 'stderr' : 'stdout'
  const {width, height} = recordOf(metadata['image/png'] ?? metadata['image/jpeg'] ?? metadata)
  const kind = output.output_type === 'stream' ? stream : 'result'
  return {kind, data, tags, width: numberOf(width), height: numberOf(height)}
}

function bundleOf(data: unknown): Map<string, string> {
  return new Map(Object.entries(recordOf(data)).map(([type, value]) => [type, textOf(value)]))
}

function tagsOf(metadata: Json): string[] {
  return listOf(metadata.tags).filter((tag) => typeof tag === 'string')
}

/** A text is stored whole, or as a list of its lines. */
function textOf(value: unknown): string {
  const lines = [value].flat().filter((line) => typeof line === 'string')
  return lines.join('').replace(/\r\n?/g, '\n')
}
