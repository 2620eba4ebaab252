/// <reference lib="dom" />
// Runs in the browser. Tabs and details work without it.

interface Mermaid {
  initialize(config: object): void
  render(id: string, source: string): Promise<{svg: string}>
}

addEventListener('hashchange', revealTarget)
// By then, Mermaid's deferred script has run.
addEventListener('DOMContentLoaded', () => {
  revealTarget()
  const {mermaid} = globalThis as {mermaid?: Partial<Mermaid>}
  // Without the script, this may be an element with that id.
  if (mermaid?.render) drawDiagrams(mermaid as Mermaid)
})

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

/** Draw each diagram, and again whenever the theme changes. */
function drawDiagrams(mermaid: Mermaid): void {
  const root = document.documentElement
  const sources = [...document.querySelectorAll('pre.mermaid')].map((node) => ({
    node,
    source: node.textContent ?? ''
  }))
  let count = 0
  let queue = draw()
  new MutationObserver(() => {
    queue = queue.then(draw)
  }).observe(root, {attributeFilter: ['data-theme']})

  async function draw(): Promise<void> {
    mermaid.initialize({
      fontFamily: getComputedStyle(document.body).fontFamily,
      startOnLoad: false,
      suppressErrorRendering: true,
      theme: root.dataset.theme === 'dark' ? 'dark' : 'default'
    })
    for (const {node, source} of sources) {
      try {
        node.innerHTML = (await mermaid.render(`pymd-diagram-${count++}`, source)).svg
      } catch (error) {
        console.error(error)
      }
    }
  }
}
