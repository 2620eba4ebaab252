import type {Declaration, Expression, Item} from '../griffe/dump.js'
import type {ApiObject} from '../model/api-object.js'
import type {HandlerOptions} from '../options/handler.js'
import {asWritten, joined, type Piece, related, spell} from './expression.js'

const stars: Record<string, string> = {
  'variadic positional': '*',
  'variadic keyword': '**',
  'type-var-tuple': '*',
  'param-spec': '**'
}

/** What follows the name of a function or a class: `[T](a, b=1) -> T`. */
export function callSignature(
  object: ApiObject,
  facts: Declaration,
  options: HandlerOptions,
  isBlock: boolean
): Piece[] {
  const isInit = facts.name === '__init__'
  const isOverload = facts !== (object.kind === 'class' ? initOf(object) : object)?.facts
  const isTyped = options.show_signature_annotations || isOverload
  const isSeparate = isBlock && options.separate_signature
  const how = isSeparate ? options : asWritten
  // Without links, mkdocstrings shortens only the types of parameters.
  const howElse = isSeparate && options.signature_crossrefs ? options : asWritten
  const generics = spell(typeParameters(facts, options), how)
  if (!options.show_signature) return generics
  const given = facts.parameters ?? []
  const isMethod = object.kind === 'class' || object.definition?.parent?.kind === 'class'
  const parameters =
    isMethod && /^(?:self|cls)$/.test(given[0]?.name ?? '') ? given.slice(1) : given

  const list = parameters.flatMap((parameter, index): Piece[][] => {
    const {name = '', kind = '', annotation} = parameter
    const star = stars[kind] ?? ''
    const type = isTyped && annotation
    const value = !star && parameter.default
    const previous = parameters[index - 1]?.kind
    const opensKeywords =
      kind === 'keyword-only' && previous !== kind && previous !== 'variadic positional'
    const endsPositions = kind === 'positional-only' && parameters[index + 1]?.kind !== kind
    const label = options.parameter_headings
      ? {keyword: name, path: `${object.path}(${star}${name})`}
      : name
    return [
      ...(opensKeywords ? [[{text: '*'}]] : []),
      [
        ...spell([star, label, type ? [': ', type] : []], how),
        ...spell(value ? [type ? ' = ' : '=', value] : [], howElse)
      ],
      ...(endsPositions ? [[{text: '/'}]] : [])
    ]
  })
  const returns = isTyped && !(isInit && options.merge_init_into_class) && facts.annotation
  return [
    ...generics,
    {text: '('},
    ...related(
      list.flatMap((pieces, index) => (index > 0 ? [{text: ', '}, ...pieces] : pieces)),
      'Used'
    ),
    ...related(spell([')', returns ? [' -> ', returns] : []], howElse), 'Returned')
  ]
}

/** What follows the name of an attribute or a type alias: `: int = 1`. */
export function valueSignature(
  facts: Declaration,
  options: HandlerOptions,
  isBlock: boolean
): Piece[] {
  const type = options.show_signature_annotations && facts.annotation
  const value = (options.show_attribute_values || facts.kind === 'type alias') && facts.value
  const how = isBlock ? options : asWritten
  return [
    ...related(spell([typeParameters(facts, options), type ? [': ', type] : []], how), 'Returned'),
    ...related(spell(value ? [' = ', value] : [], how), 'Used')
  ]
}

function typeParameters(facts: Declaration, options: HandlerOptions): Expression {
  if (!options.show_signature_type_parameters || !facts.typeParameters) return []
  const list = facts.typeParameters.map((parameter): Expression => {
    const bound = options.show_signature_annotations && boundOf(parameter)
    const {name = '', kind = '', default: value} = parameter
    return [stars[kind] ?? '', name, bound ? [': ', bound] : [], value ? [' = ', value] : []]
  })
  return ['[', joined(list, ', '), ']']
}

export function boundOf({annotation, constraints}: Item): Expression | undefined {
  return constraints ? ['(', joined(constraints, ', '), ')'] : annotation
}

export function initOf(object: ApiObject): ApiObject | undefined {
  const init = object.allMembers.get('__init__')
  return init?.kind === 'function' ? init : undefined
}
