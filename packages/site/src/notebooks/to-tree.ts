import {element} from '@pymd/util'
import type {Root, RootContent} from 'mdast'
import {parseMarkdown} from './markdown.js'
import {literal, part} from './nodes.js'
import {saveImage, showOutput} from './outputs.js'
import type {Cell, CellOutput, Notebook, NotebookOptions} from './types.js'

/** IPython's commands that put a whole cell in another language. */
const otherLanguage = /^%%(bash|html|javascript|js|latex|markdown|perl|R|ruby|sh|sql)\b/

/**
 * Turn a notebook into mdast, with its stored outputs. Nothing is run. The nodes of Markdown cells
 * lie in the root, and each code cell is a `div.notebook-cell`.
 */
export function notebookToTree({cells, language}: Notebook, options: NotebookOptions): Root {
  const isHidden = (what: 'cell' | 'input' | 'outputs' | 'output', tags: string[]): boolean =>
    tags.some((tag) => options.hidingTags?.[what]?.includes(tag))
  return {type: 'root', children: cells.filter(({tags}) => !isHidden('cell', tags)).flatMap(show)}

  function show(cell: Cell): RootContent[] {
    if (cell.type === 'code') return showCode(cell)
    if (isHidden('input', cell.tags)) return []
    if (cell.type === 'raw') {
      return /^(?:text\/html)?$/i.test(cell.format ?? '')
        ? [{type: 'html', value: cell.source}]
        : []
    }
    return parseMarkdown(cell.source, (name) => {
      const [, data] =
        [...(cell.attachments ?? [])].find(([key]) => [key, encodeURI(key)].includes(name)) ?? []
      return data && saveImage(data, options)
    })
  }

  function showCode({source, tags, count, outputs}: Cell): RootContent[] {
    const children: RootContent[] = []
    if (options.showInput !== false && !isHidden('input', tags) && source.trim()) {
      const lang = otherLanguage.exec(source)?.[1]?.toLowerCase() ?? language
      const className = ['notebook-input', ...(options.inputClasses ?? [])]
      const labels = tags.length > 0 ? [tagList(tags)] : []
      children.push(part({className}, [{type: 'code', lang, value: source.trimEnd()}, ...labels]))
    }

    const shown = isHidden('outputs', tags)
      ? []
      : outputs.filter((one) => !isHidden('output', one.tags))
    for (const output of joinStreams(shown)) {
      const nodes = showOutput(output, options)
      const className = ['notebook-output', `notebook-${output.kind}`]
      if (nodes.length > 0) children.push(part({className}, nodes))
    }

    const dataCount = options.showPrompts === false ? undefined : count
    return children.length > 0 ? [part({className: ['notebook-cell'], dataCount}, children)] : []
  }
}

function tagList(tags: string[]): RootContent {
  const text = tags.join(' ')
  return literal(text, element('div', {className: ['notebook-tags']}, [text]))
}

/** What a cell printed is stored in as many pieces as it came in. */
function joinStreams(outputs: CellOutput[]): CellOutput[] {
  const joined: CellOutput[] = []
  for (const output of outputs) {
    const last = joined.at(-1)
    if (last?.kind === output.kind && output.kind.startsWith('std')) {
      const text = (last.data.get('text/plain') ?? '') + (output.data.get('text/plain') ?? '')
      joined[joined.length - 1] = {...last, data: new Map([['text/plain', text]])}
    } else {
      joined.push(output)
    }
  }
  return joined
}
