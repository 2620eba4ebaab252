import {addExtensions, type BlockRule, dialectRules, type Line, lineEnd} from '@pymd/util'
import type {Processor} from 'unified'
import type {ApiDirective} from '../nodes.js'

/** Starlight's and Docusaurus' own syntax, which a site may start to use once it has moved. */
const hostAside = /^:::(?:note|tip|info|caution|warning|danger)(?:[[{]|\s*$)/

/** The identifier and the heading level of a line such as `## ::: package.Class`. */
function readDirectiveLine({text}: Line): [string, number] | undefined {
  if (hostAside.test(text)) return undefined
  const [opening, hashes = ''] = /^(?:(#{1,6}) *)?:::/.exec(text) ?? []
  const identifier = opening && text.slice(opening.length).trim()
  return identifier ? [identifier, hashes.length] : undefined
}

const directive: BlockRule = {
  name: 'apiDirective',
  priority: 75,
  markers: ':#',
  run(block, parent, parser, queue) {
    const found = block.find(readDirectiveLine)
    if (!found) return false
    const {index, line, match} = found
    parser.parse(parent, block.slice(0, index))

    let rest = block.slice(index + 1)
    // A blank line may stand before the options.
    if (rest.length === 0 && /^ {4}(?:handler|options):/.test(queue.peek()?.first.text ?? '')) {
      rest = queue.take() ?? rest
    }
    const [lines, after] = rest.takeIndented(parser.tabLength)
    queue.putBack(after)

    const [identifier, depth] = match
    const value = lines.map(({text}) => text).join('\n')
    const node: ApiDirective = {type: 'apiDirective', identifier, depth, value}
    parser.append(parent, node, line.start, lineEnd(lines.at(-1) ?? line))
    return true
  }
}

/** Parse `::: identifier` and the options below it. */
export function remarkApiDirectives(this: Processor): undefined {
  addExtensions(this, {syntax: {pymd: dialectRules({name: 'apiDirectives', blocks: [directive]})}})
}
