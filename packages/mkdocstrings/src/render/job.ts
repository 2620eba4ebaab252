import type {Root} from 'mdast'
import type {ApiObject} from '../model/api-object.js'
import type {ApiElement} from '../nodes.js'
import type {HandlerOptions} from '../options/handler.js'
import type {Translate} from './words.js'

/** An anchor of an object, or of one of its parameters. */
export interface Entry {
  object: ApiObject
  /** What follows the object's path in the id, such as `(width)`. */
  suffix: string
  /** Its role in Sphinx's Python domain. */
  role: string
}

/** The rendering of one directive. */
export interface Job {
  readonly options: HandlerOptions
  /** Only headings and anchors are wanted, which spares most of the work. */
  readonly isOutline: boolean
  /** The class of a block of highlighted code. */
  readonly codeClass: string
  readonly t: Translate
  parse(text: string): Root
  backlinks(object: ApiObject): ApiElement | undefined
  /** The anchors that it has made so far. */
  readonly entries: Entry[]
  /** The objects whose members it has gone through. */
  readonly opened: ApiObject[]
  /** How many pieces of Markdown it has parsed. */
  parts: number
}

/** The object whose docstring is being rendered. */
export interface Place {
  readonly job: Job
  readonly object: ApiObject
  /** Where names in the docstring are looked up, if that is its `__init__`. */
  readonly scope?: ApiObject | undefined
  /** The level of its heading. */
  readonly level: number
}
