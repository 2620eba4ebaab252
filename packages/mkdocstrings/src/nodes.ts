import type {Data, Literal, Parent, PhrasingContent, RootContent} from 'mdast'

/** `::: package.Class`, until the plugin has put the entry in its place. */
export interface ApiDirective extends Literal {
  type: 'apiDirective'
  identifier: string
  /** The number of `#` before it, which is its `heading_level`. */
  depth: number
  /** Its options, as YAML. */
  value: string
}

/** A part of an entry for which mdast has no type. `data.hName` is its tag. */
export interface ApiElement extends Parent {
  type: 'apiElement'
}

/** A name or some code. Unlike in `text`, no plugin looks for quotes or attribute lists in it. */
export interface ApiText extends Literal {
  type: 'apiText'
}

/** `[text][identifier]`, until it has become a link. */
export interface CrossReference extends Parent {
  type: 'crossReference'
  identifier: string
  /** Whether the identifier is the text, which may then also be a heading's. */
  isTitle?: boolean
  /** Whether it is fine to have no target, as for the name of a type. */
  isOptional?: boolean
  /** How an entry uses the target, for its backlinks: `Returned`, `Raised`. */
  relation?: string | undefined
  /** The object in whose docstring it stands. */
  within?: string
  children: PhrasingContent[]
}

export interface ApiData {
  /** A heading that is only an anchor and an entry in the table of contents. */
  isHidden?: boolean
  /** What the table of contents calls it. */
  name?: string | undefined
  /** For a heading in a docstring: what its id starts with, and the text that it is unique in. */
  docstring?: {prefix: string; part: number}
}

declare module 'mdast' {
  interface BlockContentMap {
    apiDirective: ApiDirective
    apiElement: ApiElement
  }
  interface PhrasingContentMap {
    apiElement: ApiElement
    apiText: ApiText
    crossReference: CrossReference
  }
  interface RootContentMap {
    apiDirective: ApiDirective
    apiElement: ApiElement
    apiText: ApiText
    crossReference: CrossReference
  }
  interface HeadingData {
    api?: ApiData
  }
}

/** Nodes, names as strings, and gaps where a part is left out. */
export type Content = RootContent | string | false | undefined | Content[]

export function nodesOf<Node extends RootContent = RootContent>(content: Content): Node[] {
  const nodes: RootContent[] = []
  const add = (part: Content): void => {
    if (Array.isArray(part)) part.forEach(add)
    else if (part) nodes.push(typeof part === 'string' ? {type: 'apiText', value: part} : part)
  }
  add(content)
  return nodes as Node[]
}

export function markup(hName: string, classes: string): Data {
  return {hName, hProperties: classes ? {className: classes.split(' ')} : {}}
}

export function box(tag: string, classes: string, ...content: Content[]): ApiElement {
  return {type: 'apiElement', children: nodesOf(content), data: markup(tag, classes)}
}

export function paragraph(...content: Content[]): RootContent {
  return {type: 'paragraph', children: nodesOf(content)}
}

export function code(...content: Content[]): ApiElement {
  return box('code', '', content)
}

/** A link to an entry, if the site or an inventory has one. */
export function mention(identifier: string, content: Content, relation?: string): CrossReference {
  const data = {hName: 'span', hProperties: {title: identifier}}
  return {
    type: 'crossReference',
    identifier,
    isOptional: true,
    relation,
    children: nodesOf(content),
    data
  }
}
