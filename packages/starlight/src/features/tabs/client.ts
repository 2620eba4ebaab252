/// <reference lib="dom" />

const storageKey = 'pymd-tabs'
const inputs = [...document.querySelectorAll<HTMLInputElement>('.tabbed-set > input')]

for (const input of inputs) addLink(input)
chooseLinked(readChoices())
revealTarget()
addEventListener('hashchange', revealTarget)
addEventListener('click', ({target, defaultPrevented}) => {
  // A link to the place that the URL has already fires no `hashchange`.
  const link = target instanceof Element && target.closest('a')
  if (link && !defaultPrevented && link.href === location.href) revealTarget()
})

function labelOf(input: HTMLInputElement): HTMLLabelElement | undefined {
  return [...(input.parentElement?.querySelectorAll('label') ?? [])].find(
    ({htmlFor}) => htmlFor === input.id
  )
}

function nameOf(input: HTMLInputElement): string {
  return labelOf(input)?.textContent?.trim() ?? ''
}

function tabsOf(set: Element | null): HTMLInputElement[] {
  return [...(set?.children ?? [])].filter((node) => node instanceof HTMLInputElement)
}

/** Make a tab's label a link to it, and keep the chosen tab in the URL. */
function addLink(input: HTMLInputElement): void {
  const label = labelOf(input)
  if (!label) return
  const hash = `#${encodeURIComponent(input.id)}`
  if (!label.querySelector('a, button')) {
    const link = Object.assign(document.createElement('a'), {href: hash, className: 'pymd-tab'})
    link.tabIndex = input.checked ? 0 : -1
    link.append(...label.childNodes)
    label.append(link)
    link.addEventListener('click', (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return
      event.preventDefault()
      input.click()
    })
  }

  // The arrow keys click too.
  input.addEventListener('click', () => {
    history.replaceState(history.state, '', hash)
    choose(input)
    if (!input.parentElement?.hasAttribute('data-linked')) return
    const {top} = label.getBoundingClientRect()
    const choices = [...new Set([nameOf(input), ...readChoices()])]
    chooseLinked(choices.slice(0, 1), input.parentElement)
    // Sets further up may have changed their height.
    scrollBy(0, label.getBoundingClientRect().top - top)
    try {
      localStorage.setItem(storageKey, JSON.stringify(choices.slice(0, 50)))
    } catch {
      // Without storage, the choice holds for this page.
    }
  })
}

function choose(input: HTMLInputElement): void {
  input.checked = true
  for (const other of tabsOf(input.parentElement)) {
    labelOf(other)
      ?.querySelector('.pymd-tab')
      ?.setAttribute('tabindex', other.checked ? '0' : '-1')
  }
  const label = labelOf(input)
  const row = label?.closest('.tabbed-labels')
  if (!label || !row) return
  const [inner, outer] = [label.getBoundingClientRect(), row.getBoundingClientRect()]
  row.scrollBy(Math.min(inner.left - outer.left, Math.max(0, inner.right - outer.right)), 0)
}

/** In each linked set, choose the tab with the first of these names that it has. */
function chooseLinked(names: string[], except?: Element): void {
  for (const set of document.querySelectorAll('.tabbed-set[data-linked]')) {
    const tabs = tabsOf(set)
    const own = tabs.map(nameOf)
    const tab = tabs[own.indexOf(names.find((name) => own.includes(name)) as string)]
    if (tab && set !== except) choose(tab)
  }
}

/** The names of the tabs that the reader chose, the latest first. */
function readChoices(): string[] {
  try {
    return [...JSON.parse(localStorage.getItem(storageKey) ?? '[]')]
  } catch {
    return []
  }
}

/** Open the tabs and details around the place that the URL points at. */
function revealTarget(): void {
  if (!location.hash) return
  // `:target` is not set yet while the page loads.
  const target = [...document.querySelectorAll('main [id]')].find(
    ({id}) => new URL(`#${id}`, location.href).hash === location.hash
  )
  if (!target || (target.checkVisibility() && !target.matches('.tabbed-set > input'))) return
  for (let node: Element | null = target; node; node = node.parentElement) {
    if (node instanceof HTMLDetailsElement) node.open = true
    const input = inputOf(node)
    if (input instanceof HTMLInputElement) choose(input)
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
