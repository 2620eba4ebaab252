// Jupytext's formats, as https://jupytext.readthedocs.io describes them. They store no outputs.
import type {Cell, Notebook} from './types.js'

const percentMarker = /^\s*#(?: ?%%(?=\s|$)|%%%*| In ?\[[\d ]*\]:?| <codecell>)/
const lightOpener = /^# ?\+(?:\s|$)/
const isBlank = (line: string): boolean => !line.trim()
const uncomment = (line: string): string => line.replace(/^# ?/, '')

/** Read a Python script, whose cells are marked by `# %%` or else parted by empty lines. */
export function parseScript(text: string): Notebook {
  const lines = text
    .replace(/^(?:#!.*\n)?(?:#.*coding[:=].*\n)?(?:# ---\n(?:#.*\n)*?# ---\n)?/, '')
    .split('\n')
  const isPercent = lines.some((line) => percentMarker.test(line))
  return toNotebook(isPercent ? percentCells(lines) : lightCells(lines))
}

/** Read Markdown without its header. Fences of Python, and MyST's `{code-cell}`, are code cells. */
export function parseMarkdownNotebook(text: string): Notebook {
  const cells: Cell[] = []
  const lines: string[] = []
  let fence: {marks: string; info: string; isCell: boolean} | undefined
  for (const line of text.split('\n')) {
    const [, marks = '', info = ''] = /^(`{3,}|~{3,})(.*)/.exec(line) ?? []
    if (fence && marks.startsWith(fence.marks) && isBlank(info)) {
      if (fence.isCell) cells.push(fencedCell(fence.info, lines.splice(0)))
      else lines.push(line)
      fence = undefined
    } else if (!fence && marks) {
      fence = {marks, info, isCell: /^(?:i?python3?\b|\{code-cell\})/.test(info)}
      if (fence.isCell) cells.push(cellOf('markdown', lines.splice(0)))
      else lines.push(line)
    } else {
      lines.push(!fence && line.startsWith('+++') ? '' : line)
    }
  }
  return toNotebook([...cells, cellOf(fence?.isCell ? 'code' : 'markdown', lines)])
}

/** MyST gives a cell's options in its first lines: `:tags: [a]`, or YAML between rules. */
function fencedCell(info: string, lines: string[]): Cell {
  const text = lines.join('\n')
  const [options = ''] = (info[0] === '{' && /^---\n.*?\n---\n|^(?::[^\n]*\n)+/s.exec(text)) || []
  return cellOf('code', [text.slice(options.length)], info + options)
}

function percentCells(lines: string[]): Cell[] {
  const parts = [{marker: '', lines: [] as string[]}]
  for (const line of lines) {
    if (percentMarker.test(line)) parts.push({marker: line, lines: []})
    else parts.at(-1)?.lines.push(line)
  }
  return parts.map((part) => markedCell(part.marker, part.lines))
}

function lightCells(lines: string[]): Cell[] {
  const cells: Cell[] = []
  for (let start = 0; start < lines.length; ) {
    const first = lines[start] as string
    const isMarked = lightOpener.test(first)
    const end = isMarked ? markedEnd(lines, start) : paragraphEnd(lines, start)
    const own = lines.slice(start, end)
    if (isMarked)
      cells.push(
        markedCell(
          first,
          own.slice(1).filter((line) => line !== '# -')
        )
      )
    else cells.push(markedCell(own.every((line) => line[0] === '#') ? '[md]' : '', own))
    for (start = end; start < lines.length && isBlank(lines[start] as string); ) start++
  }
  return cells
}

function markedEnd(lines: string[], start: number): number {
  for (let at = start + 1; at < lines.length; at++) {
    if (lines[at] === '# -') return at + 1
    if (lightOpener.test(lines[at] as string)) return at
  }
  return lines.length
}

/** An empty line ends a cell, unless it is in a long string or indented code follows. */
function paragraphEnd(lines: string[], start: number): number {
  let isInString = false
  let gap: number | undefined
  for (let at = start; at < lines.length; at++) {
    const line = lines[at] as string
    if (isBlank(line)) {
      if (!isInString) gap ??= at
      continue
    }
    if (gap !== undefined && !/^[\s)\]}]/.test(line)) return gap
    gap = undefined
    if (isInString || line[0] !== '#')
      isInString = isInString !== (line.split(/"""|'''/).length % 2 === 0)
  }
  return gap ?? lines.length
}

function markedCell(marker: string, lines: string[]): Cell {
  const type = /\[(markdown|md|raw)\]/.exec(marker)?.[1]
  if (!type) {
    // IPython's commands are stored as comments, so that the script stays Python.
    const code = lines.map((line) => line.replace(/^(\s*)# (?=%{1,2}[a-z]|![a-z])/, '$1'))
    return cellOf('code', code, marker)
  }
  const quoted = /^r?("""|''')(.*)\1$/s.exec(lines.join('\n').trim())?.[2]
  const text = quoted === undefined ? lines.map(uncomment) : [quoted]
  return cellOf(type === 'raw' ? 'raw' : 'markdown', text, marker)
}

function cellOf(type: Cell['type'], lines: string[], options = ''): Cell {
  const tags = /\btags"?[=:] ?\[([^\]]*)/.exec(options)?.[1]?.match(/[^\s"',]+/g) ?? []
  return {type, source: lines.join('\n').replace(/^\n+/, '').trimEnd(), tags, outputs: []}
}

function toNotebook(cells: Cell[]): Notebook {
  return {language: 'python', metadata: {}, cells: cells.filter(({source}) => source)}
}
