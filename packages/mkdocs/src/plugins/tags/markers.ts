// `<!-- material/tags … -->` marks the place of a list of tags.
import {parseMkdocsYaml} from '@pymd/markdown'
import {eachBlockParent, escapeRegExp, isRecord} from '@pymd/util'
import type {Heading, Html, Root, RootContent} from 'mdast'
import {scalarText} from '../shared/material/header.js'
import type {Settings} from './options.js'

/** Which pages and tags a list has. */
export interface Query {
  /** Whether it keeps to the folder of its own page. */
  isScoped: boolean
  showsShadow: boolean
  hasToc: boolean
  include: Set<unknown>
  exclude: Set<unknown>
}

export interface Marker {
  node: Html
  /** What follows the directive's name. */
  argument: string
  /** The level of the heading above it. */
  depth: number
}

/** Put what `replace` gives in the place of each marker. One in code is no marker. */
export function replaceMarkers(
  tree: Root,
  directive: string,
  replace: (marker: Marker) => RootContent[]
): void {
  const comment = new RegExp(
    `<!--\\s*${escapeRegExp(directive)}(?![\\w/])((?:(?!<!--).)*?)-->`,
    'is'
  )
  let depths: Map<Html, number> | undefined
  eachBlockParent(tree, (parent) => {
    if (parent.type === 'paragraph' || !parent.children.some(({type}) => type === 'html')) return
    parent.children = parent.children.flatMap((node): RootContent[] => {
      if (node.type !== 'html' || !comment.test(node.value)) return [node]
      depths ??= headingDepths(tree)
      const depth = depths.get(node) ?? 1
      return node.value.split(comment).flatMap((piece, index): RootContent[] => {
        if (index % 2 === 0) return piece.trim() ? [{...node, value: piece}] : []
        return replace({node, argument: piece.trim(), depth})
      })
    }) as typeof parent.children
  })
}

function headingDepths(tree: Root): Map<Html, number> {
  const depths = new Map<Html, number>()
  let heading: Heading | undefined
  const visit = (node: Root | RootContent): void => {
    if (node.type === 'heading') heading = node
    else if (node.type === 'html') depths.set(node, heading?.depth ?? 1)
    else if ('children' in node) node.children.forEach(visit)
  }
  visit(tree)
  return depths
}

/** Read a marker's argument: nothing, a name from `listings_map`, or a map in YAML. */
export function readQuery(argument: string, {listings, shadow}: Settings): Query {
  const isNamed = Object.hasOwn(listings.named, argument)
  const given = (isNamed ? listings.named[argument] : parseMkdocsYaml(argument, {env: {}})) ?? {}
  if (!isRecord(given)) {
    throw new Error(`\`${argument}\` is neither a map nor a name in \`listings_map\``)
  }
  const names = (value: unknown) => new Set([value ?? []].flat().map(scalarText))
  return {
    isScoped: Boolean(given.scope),
    showsShadow: Boolean(given.shadow ?? shadow.isShown),
    hasToc: Boolean(given.toc ?? listings.hasToc),
    include: names(given.include),
    exclude: names(given.exclude)
  }
}
