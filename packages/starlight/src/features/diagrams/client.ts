/// <reference lib="dom" />

interface Mermaid {
  initialize(config: object): void
  render(id: string, source: string): Promise<{svg: string}>
}

drawDiagrams((globalThis as unknown as {mermaid: Mermaid}).mermaid)

/** Draw each diagram, and again whenever the theme changes. */
function drawDiagrams(mermaid: Mermaid): void {
  const root = document.documentElement
  const sources = [...document.querySelectorAll('pre.mermaid')].map((node) => ({
    node,
    source: node.textContent ?? ''
  }))
  // So that a script of the site's does not draw them again.
  for (const {node} of sources) node.setAttribute('data-processed', 'true')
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
