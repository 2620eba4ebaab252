import type {Item, ListSection} from '../griffe/dump.js'
import {box, type Content, code, mention, paragraph} from '../nodes.js'
import {linkedCode} from './expression.js'
import {entryHeading} from './heading.js'
import type {Place} from './job.js'
import {prose} from './prose.js'
import {type Form, formOf} from './section-forms.js'
import {boundOf} from './signature.js'
import type {Translate} from './words.js'

interface Row {
  name: Content
  type: Content
  /** What the style `spacy` calls the type. */
  typeLabel: string
  value: Content
  description: Content
}

/** A section with items, such as the parameters, as a table or a list. */
export function listSection(section: ListSection, place: Place): Content {
  const {t, options, isOutline} = place.job
  const style = options.docstring_section_style
  const form = formOf(section.kind, place.object.kind === 'class')
  const rows = section.items.map(
    (item): Row => ({
      name: nameOf(item, section, form, place),
      type: !isOutline && form.hasTypes && linkedCode(boundOf(item), options, form.relation),
      typeLabel: item.constraints
        ? 'Constraints:'
        : section.kind === 'type parameters'
          ? 'Bound:'
          : 'Type:',
      value: !isOutline && form.hasDefaults && linkedCode(item.default, options, form.relation),
      description: box('div', 'doc-md-description', prose(item.description, place))
    })
  )
  if (isOutline) return rows.map(({name, description}) => [name, description])
  if (style === 'spacy') return spacyTable(rows, form, section.title, t)
  const title = sectionTitle(section.title || t(`${form.title}:`))
  return [title, style === 'list' ? list(rows, t) : table(rows, form, t)]
}

export function sectionTitle(title: string): Content {
  return paragraph(box('span', 'doc-section-title', title))
}

function nameOf({name}: Item, {kind}: ListSection, form: Form, place: Place): Content {
  if (!name || form.names === 'never') return undefined
  const {job, object, level} = place
  const {options} = job
  const plain = code(form.names === 'linked' ? mention(`${object.path}.${name}`, name) : name)
  const content = options.docstring_section_style === 'list' ? box('b', '', plain) : plain

  const isType = kind === 'type parameters'
  if (
    isType ? !options.type_parameter_headings : kind !== 'parameters' || !options.parameter_headings
  ) {
    return content
  }
  const symbol = isType ? 'type_parameter' : 'parameter'
  const entry = isType
    ? {object, suffix: `[${name}]`, role: 'typeparam'}
    : {object, suffix: `(${name})`, role: 'param'}
  const classes = `doc doc-heading doc-heading-${symbol}`
  return entryHeading(entry, job, {level: level + 1, classes, symbol, name, content})
}

function table(rows: Row[], form: Form, t: Translate): Content {
  const hasNames = form.names === 'maybe' ? rows.some(({name}) => name) : form.names !== 'never'
  const cell = (content: Content): Content => box('td', '', content)
  return tableOf(
    [
      hasNames && t('Name'),
      form.hasTypes && t(form.slug === 'type_param' ? 'Bound or Constraints' : 'Type'),
      t('Description'),
      form.hasDefaults && t('Default')
    ],
    rows.map(({name, type, description, value}) => [
      hasNames && cell(name),
      form.hasTypes && cell(type),
      cell(description),
      form.hasDefaults && cell(value || box('em', '', t('required')))
    ])
  )
}

function list(rows: Row[], t: Translate): Content {
  const items = rows.map(({name, type, value, description}) => {
    const details = [type, value && [`, ${t('default:')} `, value]]
    const head = name ? [name, type && [' (', details, ')']] : type
    return box('li', 'doc-section-item field-body', head, head && ' – ', description)
  })
  return box('ul', '', items)
}

function spacyTable(rows: Row[], form: Form, title: string | undefined, t: Translate): Content {
  const part = (role: string, ...content: Content[]): Content =>
    box('span', `doc-${form.slug}-${role}`, content)
  const fact = (role: string, label: string, content: Content): Content =>
    content && [part(role, box('b', '', t(label).toUpperCase()), ' ', content), ' ']
  const column = (title?.replace(/:$/, '') ?? t(form.column)).toUpperCase()

  return tableOf(
    [box('span', 'doc-section-title', column), box('span', '', t('Description').toUpperCase())],
    rows.map(({name, type, typeLabel, value, description}) => {
      const facts = [
        name &&
          fact(
            typeLabel === 'Type:' ? 'annotation' : typeLabel.slice(0, -1).toLowerCase(),
            typeLabel,
            type
          ),
        fact('default', 'Default:', value)
      ]
      return [
        box('td', '', name || (type && part('annotation', type))),
        box('td', `doc-${form.slug}-details`, description, facts.some(Boolean) && paragraph(facts))
      ]
    })
  )
}

// mdast's own tables cannot hold the blocks of a description.
function tableOf(columns: Content[], rows: Content[]): Content {
  const head = box(
    'tr',
    '',
    columns.map((column) => column && box('th', '', column))
  )
  const body = rows.map((cells) => box('tr', 'doc-section-item', cells))
  return box('table', '', box('thead', '', head), box('tbody', '', body))
}
