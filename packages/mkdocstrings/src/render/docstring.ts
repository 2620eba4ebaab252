import {setProperties} from '@pymd/util'
import type {Docstring, Item, ListKind, Section} from '../griffe/dump.js'
import type {ApiObject} from '../model/api-object.js'
import {selectMembers, sortMembers} from '../model/members.js'
import {box, type Content} from '../nodes.js'
import type {HandlerOptions} from '../options/handler.js'
import {exampleBlock} from './code.js'
import type {Place} from './job.js'
import {listSection, sectionTitle} from './list-section.js'
import {prose, proseLine} from './prose.js'

export function renderDocstring(docstring: Docstring | undefined, place: Place): Content {
  return docstring?.sections.map(
    (section) => isShown(section, place.job.options) && renderSection(section, place)
  )
}

function isShown({kind}: Section, options: HandlerOptions): boolean {
  const name = kind === 'text' || kind === 'admonition' ? 'description' : kind.replace(' ', '_')
  // mkdocstrings has no option for `deprecated`, and never shows that section.
  return options[`show_docstring_${name}` as keyof HandlerOptions] === true
}

function renderSection(section: Section, place: Place): Content {
  if ('items' in section) return listSection(section, place)
  if (section.kind === 'text') return prose(section.text, place)
  if (section.kind === 'examples') {
    const {isOutline, t} = place.job
    return [
      sectionTitle(section.title || t('Examples:')),
      section.parts.map(({isCode, text}) =>
        isCode ? !isOutline && exampleBlock(text) : prose(text, place)
      )
    ]
  }
  const summary = box('summary', '', proseLine(section.title ?? '', place))
  const details = box('details', section.label, summary, prose(section.text, place))
  setProperties(details, {open: true})
  return details
}

const summarized = {
  modules: 'module',
  type_aliases: 'type alias',
  classes: 'class',
  functions: 'function',
  attributes: 'attribute'
}

/** Sections that list the members, each with the first line of its docstring. */
export function renderSummaries(place: Place, chosen: HandlerOptions['members']): Content {
  const {job, object} = place
  const {options} = job
  if (options.summary.length === 0) return undefined
  const hasList = Array.isArray(chosen) ? chosen.length > 0 : chosen === true
  const members = selectMembers(object, options, chosen).filter(
    ({name, declaration}) =>
      (hasList || declaration.isPublic) && !(name === '__init__' && options.merge_init_into_class)
  )

  return options.summary.map((key) => {
    const kind = key.replace('_', ' ') as ListKind
    if (object.facts.docstring?.sections.some((section) => section.kind === kind)) return undefined
    const listed = members.filter((one) => one.kind === summarized[key as keyof typeof summarized])
    const orders = key === 'modules' ? (['alphabetical'] as const) : options.members_order
    const items = sortMembers(listed, [...orders], chosen).map(summaryOf)
    return items.length > 0 && listSection({kind, items}, place)
  })
}

function summaryOf({name, facts}: ApiObject): Item {
  return {name, annotation: facts.annotation, description: facts.docstring?.summary}
}
