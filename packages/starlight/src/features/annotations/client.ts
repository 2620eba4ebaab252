/// <reference lib="dom" />
// Each item of a list of annotations becomes a popover, which its marker opens.

const gap = 8
const markerOf = new Map<HTMLElement, HTMLElement>()

for (const marker of document.querySelectorAll<HTMLElement>('span.pymd-annotation')) {
  const item = document.getElementById(marker.dataset.item ?? '')
  if (item) marker.replaceWith(toButton(marker, item))
}
addEventListener('resize', () => {
  for (const item of markerOf.keys()) place(item)
})

function toButton({className, dataset}: HTMLElement, item: HTMLElement): HTMLElement {
  const button = Object.assign(document.createElement('button'), {className, type: 'button'})
  Object.assign(button.dataset, dataset)
  button.ariaLabel = `(${dataset.number})`
  button.popoverTargetElement = item
  button.addEventListener('click', () => {
    markerOf.set(item, button)
    requestAnimationFrame(() => place(item))
  })

  if (!item.popover) {
    // Items without a marker stay in the list, under their numbers.
    const list = [...(item.parentElement?.children ?? [])]
    for (const [index, other] of list.entries()) other.setAttribute('value', String(index + 1))
    item.popover = 'auto'
    item.classList.add('pymd-annotation-text')
  }
  return button
}

/** Put an open item below its marker, or above it if only there it fits in the window. */
function place(item: HTMLElement): void {
  const marker = markerOf.get(item)?.getBoundingClientRect()
  if (!marker || !item.matches(':popover-open')) return
  const {offsetHeight: height, offsetWidth: width} = item
  const left = Math.min(marker.left - gap, document.documentElement.clientWidth - width - gap)
  const isAbove =
    marker.bottom + height + gap > innerHeight && marker.top - height > innerHeight / 6
  item.style.left = `${scrollX + Math.max(gap, left)}px`
  item.style.top = `${scrollY + (isAbove ? marker.top - height - gap : marker.bottom + gap)}px`
}
