import type {Element, ElementContent} from 'hast'

/** Two ways to make the same content. */
export interface LazyContent {
  build(): ElementContent[]
  write(): string
}

/** A symbol, as several copies of this module may meet. */
const source: unique symbol = Symbol.for('pymd.lazyContent')

interface LazyElement extends Element {
  [source]: {content: LazyContent; children: ElementContent[] | undefined}
}

// All elements share these functions, and so one hidden class.
const children: PropertyDescriptor & ThisType<LazyElement> = {
  configurable: true,
  enumerable: true,
  get() {
    const state = this[source]
    state.children ??= state.content.build()
    return state.children
  },
  set(value: ElementContent[]) {
    this[source].children = value
  }
}

/** An element whose children are built when they are first read. */
export function lazyElement(tagName: string, content: LazyContent): Element {
  const element = {type: 'element', tagName, properties: {}}
  Object.defineProperty(element, source, {value: {content, children: undefined}})
  return Object.defineProperty(element, 'children', children) as Element
}

/** The HTML inside a `lazyElement`, unless something has had the chance to change its children. */
export function unreadHtml(element: Element): string | undefined {
  const state = (element as Partial<LazyElement>)[source]
  return state && !state.children ? state.content.write() : undefined
}
