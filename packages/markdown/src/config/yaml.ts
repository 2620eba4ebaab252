// js-yaml 4 descends from PyYAML, and like it takes unindented lines in quotes and brackets.
import {type LoadOptions, load, type Schema, YAMLException} from 'js-yaml'
import {noteWholeFloats} from './whole-floats.js'

export type Listener = NonNullable<LoadOptions['listener']>

/** A mistake at a line of a YAML text. */
export class YamlError extends SyntaxError {
  constructor(
    readonly problem: string,
    readonly line: number
  ) {
    super(`not valid YAML or JSON: ${problem} at line ${line}`)
  }
}

const maxRepairs = 20

/** Read YAML or JSON as PyYAML does. `listen` makes what hears of each node. */
export function parseYaml(text: string, schema: Schema, listen?: () => Listener): unknown {
  let lines: string[] | undefined
  let repaired = -1
  for (let repairs = 0; ; repairs++) {
    try {
      const limit = text.includes('*') ? limitAliases(text) : undefined
      const listener = inTurn(inTurn(limit, noteWholeFloats(text)), listen?.())
      // With `json`, the last of two equal keys wins.
      return load(lines?.join('\n') ?? text, {schema, json: true, ...(listener && {listener})})
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error
      lines ??= text.split('\n')
      const line = Math.min(error.mark?.line ?? 0, text.trimEnd().split('\n').length - 1)
      // Only an unquoted text that goes on in the next line needs an indent inside brackets.
      if (!error.reason.startsWith('missed comma') || line <= repaired || repairs === maxRepairs) {
        throw noBreakSpaceError(text, line + 2) ?? new YamlError(error.reason, line + 1)
      }
      lines[line] = ' '.repeat(200) + lines[line]
      repaired = line
    }
  }
}

function inTurn(first: Listener | undefined, second: Listener | undefined): Listener | undefined {
  if (!first || !second) return first ?? second
  return function (event, state) {
    first.call(this, event, state)
    second.call(this, event, state)
  }
}

/** In the indent, after a list's dash, or after a key's colon. */
const misplacedNoBreakSpace = /^ *(?:- +)?(?:-|[\w.-]+:)?\u00A0/

/** Blame the last no-break space up to a line that stands where YAML needs a space, if any does. */
export function noBreakSpaceError(text: string, lastLine = Infinity): YamlError | undefined {
  const index = text
    .split('\n')
    .findLastIndex((line, at) => at < lastLine && misplacedNoBreakSpace.test(line))
  if (index === -1) return undefined
  return new YamlError('a no-break space (U+00A0) must be an ordinary space', index + 1)
}

/** Aliases of aliases grow exponentially once the value is written out or walked. */
function limitAliases(text: string): Listener {
  const sizes = new Map<unknown, number>()
  const starts: number[] = []
  let size = 0
  return (event, {result, line}) => {
    if (event === 'open') {
      starts.push(size)
      return
    }
    const start = starts.pop() ?? 0
    const isText = typeof result === 'string'
    // A node without nodes inside is a scalar or an alias.
    if (size === start) size += 1 + (isText ? result.length : (sizes.get(result) ?? 0))
    else if (typeof result === 'object' && result) sizes.set(result, size - start)
    if (size > 100_000 + 5 * text.length) throw new YamlError('aliases repeat too much', line + 1)
  }
}
