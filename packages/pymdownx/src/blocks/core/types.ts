// Admonitions and details take the same list of types, each of which is a kind of block.
import {type Check, is, isRecord, setProperties, toProperties} from '@pymd/util'
import {titleCase} from '../../containers/title-case.js'
import type {BlockKind, CreatedBlock, GivenBlock} from './kind.js'
import {isIdentifier} from './selector.js'

/** A block's name. Its class is that name unless given, and its title is that class in capitals. */
export type BlockType = string | {name: string; class?: string; title?: string}

/** An object that has the `required` field, and no others than these. */
export function isEntry(required: string, fields: Record<string, Check>): Check {
  const checks = new Map(Object.entries(fields))
  return {
    accepts: `an object with ${[...checks].map(([name, {accepts}]) => `${name} (${accepts})`).join(', ')}, of which ${required} is required`,
    test: (value) =>
      isRecord(value) &&
      required in value &&
      Object.entries(value).every(([name, given]) => checks.get(name)?.test(given))
  }
}

export const isBlockTypes: Check = is.listOf(
  is.either(is.string, isEntry('name', {name: is.string, class: is.string, title: is.string}))
)

interface Family {
  /** The kind that takes its type as an option. */
  name: string
  options?: Record<string, Check>
  create(classes: string[], given: GivenBlock): CreatedBlock['node']
  createTitle(implicit?: string): CreatedBlock['node']
}

/** The family's own kind, and one for each type. */
export function typedKinds(family: Family, types: readonly BlockType[]): BlockKind[] {
  const {name, options} = family
  const general: BlockKind = {
    name,
    options: {...options, type: isIdentifier},
    create: (given) => create(given, String(given.options.type ?? ''))
  }
  const typed = types.map((type): BlockKind => {
    const entry = typeof type === 'string' ? {name: type} : type
    return {
      name: entry.name,
      options,
      create: (given) => create(given, entry.class ?? entry.name, entry.title)
    }
  })
  return [general, ...typed]

  function create(given: GivenBlock, className: string, typeTitle?: string): CreatedBlock {
    const {argument, attributes} = given
    const node = family.create(className.split(' ').filter(Boolean), given)
    setProperties(node, toProperties(attributes, node.data?.hProperties))
    if (argument !== undefined) return {node, title: argument ? family.createTitle() : undefined}
    const implicit = typeTitle || titleCase(className.replace(/[_-]+/g, ' '))
    return {node, title: implicit ? family.createTitle(implicit) : undefined}
  }
}
