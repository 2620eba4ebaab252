import type {Element, ElementContent, Parents, RootContent} from 'hast'

/**
 * Call `change` on each element, in reading order. What it returns takes the element's place, and
 * is not entered.
 */
export function changeElements(
  parent: Parents,
  change: (node: Element, parent: Parents, index: number) => ElementContent | undefined
): void {
  for (const [index, node] of parent.children.entries()) {
    if (node.type !== 'element') continue
    const changed = change(node, parent, index)
    if (changed) parent.children[index] = changed
    else changeElements(node, change)
  }
}

export function classesOf({properties}: Element): string[] {
  // Starlight and Shiki write `class`, where hast has `className`.
  const {class: spelled, className} = properties
  return spelled || className ? ([spelled, className].flat().join(' ').match(/\S+/g) ?? []) : []
}

export function hasClass(node: Element, name: string): boolean {
  const {class: spelled, className} = node.properties
  return (!spelled && Array.isArray(className) ? className : classesOf(node)).includes(name)
}

export function childElements(parent: Parents): Element[] {
  const children: RootContent[] = parent.children
  return children.filter((node) => node.type === 'element')
}
