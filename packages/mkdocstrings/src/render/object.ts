import type {Docstring} from '../griffe/dump.js'
import type {ApiObject} from '../model/api-object.js'
import {selectMembers, sortMembers} from '../model/members.js'
import {type ApiElement, box, type Content} from '../nodes.js'
import type {HandlerOptions} from '../options/handler.js'
import {renderAncestry} from './class.js'
import {sourceBlock} from './code.js'
import {renderDocstring, renderSummaries} from './docstring.js'
import {heading} from './heading.js'
import type {Job, Place} from './job.js'
import {callableOf, renderTitle} from './title.js'

/** The entry of the object that a directive names, with those of its members. */
export function renderEntry(
  object: ApiObject,
  docstring: Docstring | undefined,
  job: Job
): ApiElement {
  return renderObject({job, object, level: job.options.heading_level}, docstring, [])
}

/** `outer` has the definitions of the objects that this one is shown in. */
function renderObject(
  titled: Place,
  docstring: Docstring | undefined,
  outer: Array<ApiObject | undefined>
): ApiElement {
  const {job, object} = titled
  const {options} = job
  const {kind} = object
  const isRoot = outer.length === 0
  const place = isRoot && !options.show_root_heading ? {...titled, level: titled.level - 1} : titled
  const chosen = isRoot ? options.members : null
  const callable = callableOf(place)
  const isMerged = kind === 'class' && options.merge_init_into_class
  const init = isMerged && (!callable?.isInherited || options.inherited_members) && callable
  const hasSource = kind === 'function' || (kind === 'class' && !isMerged)
  // A class can inherit itself as a member, and a module can export its own package.
  const hasMembers = (kind === 'class' || kind === 'module') && !outer.includes(object.definition)

  return box(
    'div',
    `doc doc-object doc-${kind.replace(' ', '_')}`,
    renderTitle(titled, outer.length),
    box(
      'div',
      `doc doc-contents${isRoot ? ' first' : ''}`,
      renderAncestry(place),
      renderDocstring(docstring, place),
      init && renderDocstring(init.facts.docstring, {...place, scope: init}),
      job.backlinks(object),
      hasMembers && renderSummaries(place, chosen),
      sourceBlock(hasSource ? object : callable, job),
      hasMembers && renderMembers(place, chosen, [...outer, object.definition])
    )
  )
}

const categories = [
  {kind: 'attribute', title: 'Attributes'},
  {kind: 'type alias', title: 'Type Aliases'},
  {kind: 'class', title: 'Classes'},
  {kind: 'function', title: 'Functions'},
  {kind: 'module', title: 'Modules'}
]

function renderMembers(
  {job, object, level}: Place,
  chosen: HandlerOptions['members'],
  outer: Array<ApiObject | undefined>
): Content {
  const {options} = job
  if (object.allMembers.size === 0) return undefined
  job.opened.push(object)
  const selected = selectMembers(object, options, chosen).filter(
    ({kind}) => kind !== 'module' || options.show_submodules
  )
  const isMerged = object.kind === 'class' && options.merge_init_into_class
  const isShown = (member: ApiObject): boolean =>
    !(isMerged && member.name === '__init__') &&
    (options.filters === 'public' || chosen !== null || member.isOwnOrPublic)
  const render = (members: ApiObject[], at: number, orders = options.members_order): Content =>
    sortMembers(members, orders, chosen)
      .filter(isShown)
      .map((member) =>
        renderObject({job, object: member, level: at}, member.facts.docstring, outer)
      )

  if (!options.group_by_category) return box('div', 'doc doc-children', render(selected, level + 1))

  const groups = categories.map(({kind, title}) => {
    const members = selected.filter((member) => member.kind === kind)
    const orders: typeof options.members_order | undefined =
      kind === 'module' ? ['alphabetical'] : undefined
    if (!options.show_category_heading) return render(members, level + 1, orders)
    const id = `${object.path}-${title.toLowerCase().replace(' ', '_')}`
    return (
      members.length > 0 && [
        heading({id, level: level + 1, content: job.t(title)}),
        render(members, level + 2, orders)
      ]
    )
  })
  return box('div', 'doc doc-children', groups)
}
