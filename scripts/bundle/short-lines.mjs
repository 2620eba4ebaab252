import {decode, encode} from '@jridgewell/sourcemap-codec'
import {Visitor} from 'rolldown/utils'

const lineWidth = 100

/**
 * A plugin for Rolldown that cuts minified lines between statements. Node prints the line that
 * threw an uncaught error, and a whole chunk would bury the message.
 */
export function shortLines() {
  return {
    name: 'short-lines',
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle).filter(({type}) => type === 'chunk')) {
        const lines = cutLines(chunk.code, statementStarts(this.parse(chunk.code)))
        chunk.code = lines.flat().join('\n')
        const asset = bundle[chunk.sourcemapFileName]
        if (asset) asset.source = cutMap(asset.source, lines)
      }
    }
  }
}

function statementStarts(program) {
  const starts = new Set()
  const note = ({body}) => {
    for (const {start} of body) starts.add(start)
  }
  new Visitor({Program: note, BlockStatement: note, ClassBody: note}).visit(program)
  return starts
}

/** The pieces of each line. */
function cutLines(code, starts) {
  let offset = 0
  return code.split('\n').map((line) => {
    const pieces = []
    let from = 0
    for (let column = 0; column < line.length; column++) {
      if (column - from < lineWidth || !starts.has(offset + column)) continue
      pieces.push(line.slice(from, column))
      from = column
    }
    offset += line.length + 1
    return [...pieces, line.slice(from)]
  })
}

function cutMap(json, lines) {
  const map = JSON.parse(json)
  const mappings = decode(map.mappings).flatMap((segments, index) => {
    let end = 0
    return lines[index].map((piece) => {
      const start = end
      end += piece.length
      return segments
        .filter(([column]) => column >= start && column < end)
        .map(([column, ...origin]) => [column - start, ...origin])
    })
  })
  return JSON.stringify({...map, mappings: encode(mappings)})
}
