import type {Expression} from '../griffe/dump.js'
import {pathOf} from '../model/inheritance.js'
import {type ApiElement, code, mention} from '../nodes.js'
import type {HandlerOptions} from '../options/handler.js'

/** A piece of code. Brackets and commas are pieces of their own. */
export interface Piece {
  text: string
  /** The path of what it names. */
  target?: string | undefined
  /** See `CrossReference`. */
  relation?: string
  /** Whether it is inside an f-string, where no line may break. */
  isQuoted?: boolean
}

export type Spelling = Pick<
  HandlerOptions,
  'annotations_path' | 'modernize_annotations' | 'unwrap_annotated'
>

export const asWritten: Spelling = {
  annotations_path: 'source',
  modernize_annotations: false,
  unwrap_annotated: false
}

export function spell(expression: Expression | undefined, how: Spelling): Piece[] {
  if (expression === undefined) return []
  if (typeof expression === 'string') return [{text: expression}]
  if (Array.isArray(expression)) return expression.flatMap((part) => spell(part, how))
  if ('keyword' in expression) return [{text: expression.keyword, target: expression.path}]
  if ('dotted' in expression) return spellDotted(expression, how)
  if ('generic' in expression) return spellGeneric(expression.generic, expression.arguments, how)
  if ('template' in expression) {
    return spell(expression.template, how).map((piece) => ({...piece, isQuoted: true}))
  }
  const {name, path} = expression
  // A parameter's path is no Python.
  const style = /[([]/.test(path) ? 'source' : how.annotations_path
  const steps = path.split('.')
  if (style !== 'full')
    return [{text: style === 'brief' ? (steps.at(-1) as string) : name, target: path}]
  return steps.flatMap((text, index) => [
    ...spell(index > 0 ? '.' : undefined, how),
    {text, target: steps.slice(0, index + 1).join('.')}
  ])
}

function spellDotted(
  {dotted, isEnumValue}: Extract<Expression, {dotted: unknown}>,
  how: Spelling
): Piece[] {
  // `Color.RED.value` would be left as just `value`.
  if (how.annotations_path === 'brief')
    return spell(joined(dotted.slice(isEnumValue ? -2 : -1), '.'), how)
  const [first, ...rest] = dotted
  return [...spell(first, how), ...rest.flatMap((part) => spell(['.', part], asWritten))]
}

function spellGeneric(generic: Expression, parts: Expression[], how: Spelling): Piece[] {
  const [, name] = /^typing(?:_extensions)?\.(\w+)$/.exec(pathOf(generic) ?? '') ?? []
  if (how.unwrap_annotated && name === 'Annotated') return spell(parts[0], how)
  let head = generic
  if (how.modernize_annotations && name) {
    if (name === 'Union') return spell(joined(parts, ' | '), how)
    if (name === 'Optional') return spell(joined([...parts, 'None'], ' | '), how)
    const builtin = name.toLowerCase()
    if (/^(?:Dict|List|Set|Tuple)$/.test(name)) head = {name: builtin, path: builtin}
  }
  return spell([head, '[', joined(parts, ', '), ']'], how)
}

export function related(pieces: Piece[], relation: string): Piece[] {
  return pieces.map((piece) => (piece.target ? {...piece, relation} : piece))
}

export function joined<Part>(parts: Part[], separator: string): Array<Part | string> {
  return parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part]))
}

/** An expression as code in running text, with links to what it names. */
export function linkedCode(
  expression: Expression | undefined,
  how: Spelling,
  relation: string | undefined
): ApiElement | undefined {
  if (!expression) return undefined
  return code(
    spell(expression, how).map(({text, target}) =>
      target ? mention(target, text, relation) : text
    )
  )
}
