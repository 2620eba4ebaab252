import {type DualPlugin, definePlugin, rewriterPriority} from '@pymd/util'
import {decoderFor, type IncludedFile} from '@pymd/util/files'
import {addIncludes, continueLines, type Includer} from './includer.js'
import {type Directive, directiveReader} from './mdx-directives.js'
import {defaults, type Options, type Settings, schema} from './mdx-options.js'
import {sliceLines} from './slices.js'

export {type Options, schema}

/** Put the text of a file in place of `{! file !}`, or a part in place of `{! file [ln:1-4] !}`. */
export const remarkMdxInclude: DualPlugin<Options> = definePlugin<Options>(
  'mdx_include',
  schema,
  (processor, options) => {
    const settings = {...defaults, ...options} as Settings
    const left = new RegExp(settings.syntaxLeft)
    const read = directiveReader(settings)
    addIncludes(processor, {
      name: 'mdx-include',
      priority: rewriterPriority.mdxInclude,
      settings,
      hasWork: (text) => left.test(text),
      start: (includer) => expander(includer, settings, read)
    })
    return undefined
  }
)

export default remarkMdxInclude

function expander(
  includer: Includer,
  settings: Settings,
  read: (line: string) => Directive[]
): (line: string) => string[] | undefined {
  return expand

  function expand(line: string): string[] | undefined {
    const directives = read(line)
    if (directives.length === 0) return undefined
    const lines: string[] = []
    let copied = 0
    for (const directive of directives) {
      const {start, end, isEscaped} = directive
      const before = line.slice(copied, isEscaped ? start - 1 : start)
      const included = isEscaped ? undefined : include(directive, before)
      const isKept = isEscaped || !settings.truncateOnFailure
      continueLines(lines, [before])
      continueLines(lines, included ?? [isKept ? line.slice(start, end) : ''])
      copied = end
    }
    continueLines(lines, [line.slice(copied)])
    return lines
  }

  function include(directive: Directive, before: string): string[] | undefined {
    const {name, encoding} = directive
    if (!settings.allowLocal) return undefined
    const parent = settings.recursiveRelativePath && includer.stack.at(-1)
    const path = parent && !/^\/|:\/\//.test(name) ? `${parent.real}/../${name}` : name
    const file = includer.open(path, {
      encoding: encoding && decoderFor(encoding) ? encoding : undefined
    })
    let lines = file && select(file, directive.ranges)
    if (!file || !lines) return undefined

    const {recursLocal} = settings
    const closesCircle = settings.allowCircularInclusion && includer.stack.includes(file)
    if (recursLocal !== false && (directive.recurses ?? recursLocal) && !closesCircle) {
      lines = includer.within(file, name, lines, expand)
    }
    if (!lines || !directive.indents) return lines
    if (!includer.allows(before.length * lines.length)) return undefined
    return lines.map((line, index) => (index > 0 ? before + line : line))
  }

  function select(file: IncludedFile, ranges: string[] | undefined): string[] | undefined {
    if (!ranges) return includer.admits(file, file.lines) ? file.lines : undefined
    const parts: Array<readonly string[]> = []
    for (const range of ranges) {
      const part = sliceLines(file.lines, range)
      if (!includer.admits(file, part)) return undefined
      if (parts.length > 0) parts.push(settings.lineSliceSeparator)
      parts.push(part)
    }
    return parts.flat()
  }
}
