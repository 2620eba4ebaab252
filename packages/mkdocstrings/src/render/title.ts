import type {ApiObject} from '../model/api-object.js'
import {box, type Content, code} from '../nodes.js'
import {headingCode, signatureBlock} from './code.js'
import type {Piece} from './expression.js'
import {entryHeading, symbolBadge} from './heading.js'
import type {Place} from './job.js'
import {callSignature, initOf, valueSignature} from './signature.js'

/** An object's heading and its signatures. `depth` is 0 for the one that the directive names. */
export function renderTitle(place: Place, depth: number): Content {
  const {job, object, level} = place
  const {options} = job
  const {kind, path, facts} = object
  const isRoot = depth === 0
  const isInClass = object.parent?.kind === 'class'
  const symbol = kind === 'function' && isInClass ? 'method' : kind.replace(' ', '_')
  const role = kind === 'attribute' ? (isInClass ? 'attr' : 'data') : kind.replace(' ', '')
  const entry = {object, suffix: '', role}
  const parts = {level, symbol, name: (isRoot && options.toc_label) || object.name}

  if (isRoot && !options.show_root_heading) {
    const hidden = {...parts, content: parts.name, isHidden: true}
    return options.show_root_toc_entry && entryHeading(entry, job, hidden)
  }

  if (job.isOutline) {
    return entryHeading(entry, job, {...parts, content: {type: 'inlineCode', value: path}})
  }

  const isFull = isRoot
    ? options.show_root_full_path
    : options.show_object_full_path || (depth === 1 && options.show_root_members_full_path)
  const name = isFull ? path : object.name
  const labels = (options.show_labels && facts.labels) || []
  const content = [
    options.show_symbol_type_heading && symbolBadge(symbol),
    (isRoot && options.heading) || nameInHeading(name, place),
    labels.length > 0 && [' ', box('span', 'doc doc-labels', labels.map(label))]
  ]
  return [
    entryHeading(entry, job, {...parts, classes: 'doc doc-heading', content}),
    signatures(place)
  ]
}

function label(name: string, index: number): Content {
  return [index > 0 && ' ', box('small', `doc doc-label doc-label-${name}`, code(name))]
}

function nameInHeading(name: string, place: Place): Content {
  const {job, object} = place
  if (job.options.separate_signature) {
    return box('span', `doc doc-object-name doc-${object.kind.replace(' ', '_')}-name`, name)
  }
  const rest = signatureOf(place, false)
  return rest ? headingCode(name, rest, job) : code(name)
}

function signatures(place: Place): Content {
  const {job, object} = place
  const {options} = job
  const callable = callableOf(place)
  const overloads = (options.show_overloads && callable?.facts.overloads) || []
  const {name} = object
  const blocks = overloads.map((overload) =>
    signatureBlock(name, callSignature(object, overload, options, true), true, job)
  )
  const isSeparate = options.separate_signature && !(blocks.length > 0 && options.overloads_only)
  const rest = isSeparate && signatureOf(place, true)
  return [
    blocks.length > 0 && box('div', 'doc-overloads', blocks),
    rest && signatureBlock(name, rest, callable !== undefined, job)
  ]
}

/** What follows the name. A module has no signature, and a class only that of its `__init__`. */
function signatureOf(place: Place, isBlock: boolean): Piece[] | undefined {
  const {job, object} = place
  const {kind, facts} = object
  const callable = callableOf(place)
  if (callable) return callSignature(object, callable.facts, job.options, isBlock)
  const hasValue = kind === 'attribute' || kind === 'type alias'
  return hasValue ? valueSignature(facts, job.options, isBlock) : undefined
}

/** The function itself, or the `__init__` that is merged into a class. */
export function callableOf({job, object}: Place): ApiObject | undefined {
  if (object.kind === 'function') return object
  return object.kind === 'class' && job.options.merge_init_into_class ? initOf(object) : undefined
}
