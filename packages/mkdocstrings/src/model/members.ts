import type {HandlerOptions, Order} from '../options/handler.js'
import type {ApiObject} from './api-object.js'

type Chosen = HandlerOptions['members']

/** The members that the options let through. `chosen` is `members`, which only a root has. */
export function selectMembers(
  object: ApiObject,
  options: HandlerOptions,
  chosen: Chosen
): ApiObject[] {
  const {filters, inherited_members: inherited, show_if_no_docstring: keepsBare} = options
  const isNamed = (member: ApiObject): boolean =>
    member.isInherited && Array.isArray(inherited) && inherited.includes(member.name)

  return [...object.allMembers.values()].filter((member) => {
    if (member.isInherited && inherited !== true && !isNamed(member)) return false
    if (!member.definition) return false
    if (chosen === true) return true
    if (chosen === false || chosen?.length === 0) return member.isInherited
    if (isNamed(member)) return true
    if (chosen) return chosen.includes(member.name)
    const passes =
      filters === 'public' ? member.declaration.isPublic : passesFilters(member.name, filters)
    return passes && (keepsBare || member.hasDocstrings)
  })
}

/** The last filter that matches decides. If none does, a name stays unless all only add names. */
function passesFilters(name: string, filters: Exclude<HandlerOptions['filters'], string>): boolean {
  const last = filters.findLast(({pattern}) => pattern.test(name))
  return last ? last.keeps : filters.length === 0 || filters.some(({keeps}) => !keeps)
}

export function sortMembers(members: ApiObject[], orders: Order[], chosen: Chosen): ApiObject[] {
  if (Array.isArray(chosen) && chosen.length > 0) {
    const byName = new Map(members.map((member) => [member.name, member]))
    return chosen.flatMap((name) => byName.get(name) ?? [])
  }
  const exports = members[0]?.parent?.facts.exports
  const order = orders.find((one) => one !== '__all__' || exports)
  const places = new Map(exports?.map((name, index) => [name, index]))
  const keyOf = ({name, origin, declaration}: ApiObject): number | string => {
    if (order === 'alphabetical') return name
    if (order === '__all__') return places.get(name) ?? Infinity
    // What is repeated from another class or module has no line here.
    return order && !origin ? (declaration.line ?? Infinity) : Infinity
  }
  return members
    .map((member) => ({member, key: keyOf(member)}))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({member}) => member)
}
