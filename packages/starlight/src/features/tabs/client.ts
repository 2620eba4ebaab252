/// <reference lib="dom" />
// Runs in the browser. Tabs and details work without it.

addEventListener('hashchange', revealTarget)
revealTarget()

/** Open the tabs and details around the place that the URL points at. */
function revealTarget(): void {
  // `:target` is not set yet while the page loads.
  const target = [...document.querySelectorAll('main [id]')].find(
    ({id}) => new URL(`#${id}`, location.href).hash === location.hash
  )
  if (!target || (target.checkVisibility() && !target.matches('.tabbed-set > input'))) return
  for (let node: Element | null = target; node; node = node.parentElement) {
    if (node instanceof HTMLDetailsElement) node.open = true
    const input = inputOf(node)
    if (input instanceof HTMLInputElement) input.checked = true
  }
  ;(target.matches('input') ? target.parentElement : target)?.scrollIntoView()
}

/** The radio button that shows this node, if it is a tab's content or that button. */
function inputOf(node: Element): Element | null | undefined {
  if (node.matches('.tabbed-set > input')) return node
  if (node.matches('label + .tabbed-content')) {
    return node.previousElementSibling?.previousElementSibling
  }
  const row = node.matches('.tabbed-block') ? node.parentElement : null
  return row?.parentElement?.children[[...row.children].indexOf(node)]
}
