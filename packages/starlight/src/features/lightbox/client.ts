/// <reference lib="dom" />
import type {LightboxSettings} from './index.js'

const settings: LightboxSettings = JSON.parse(
  document.querySelector<HTMLMetaElement>('meta[name=pymd-lightbox]')?.content ?? ''
)
const skipped = ['emojione', 'gemoji', 'twemoji', 'off-glb', ...settings.skipClasses]
const images = [...document.querySelectorAll<HTMLImageElement>('.sl-markdown-content img')].filter(
  (image) =>
    !image.closest('a, button, label, summary') &&
    !skipped.some((name) => image.classList.contains(String(name))) &&
    (!settings.isManual || image.classList.contains('on-glb'))
)

const dialog = create('dialog', {className: 'pymd-lightbox'})
const large = create('img', {onclick: () => dialog.classList.toggle('pymd-zoomed')})
const caption = create('div', {className: 'pymd-lightbox-caption'})
const previous = button('Previous', '‹', () => step(-1))
const next = button('Next', '›', () => step(1))
let gallery: HTMLImageElement[] = []
let current = 0
let touchedAt = 0

large.style.background = settings.background
dialog.append(
  button('Close', '×', () => dialog.close()),
  previous,
  next,
  large,
  caption
)
dialog.addEventListener('click', ({target}) => target === dialog && dialog.close())
dialog.addEventListener('keydown', ({key}) =>
  step(+(key === 'ArrowRight') - +(key === 'ArrowLeft'))
)
dialog.addEventListener(
  'touchstart',
  ({touches}) => {
    touchedAt = touches.length === 1 ? (touches[0]?.clientX ?? 0) : Number.NaN
  },
  {passive: true}
)
dialog.addEventListener('touchend', ({changedTouches}) => {
  const distance = touchedAt - (changedTouches[0]?.clientX ?? 0)
  if (Math.abs(distance) > 60 && !dialog.matches('.pymd-zoomed')) step(Math.sign(distance))
})
document.querySelector('main')?.append(dialog)

for (const image of images) {
  const link = create('a', {className: 'glightbox', href: image.src})
  if (!image.alt) link.ariaLabel = image.title || 'Image'
  const whole = image.closest('picture') ?? image
  whole.replaceWith(link)
  link.append(whole)
  link.addEventListener('click', (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return
    event.preventDefault()
    // This leaves out the images for the other theme, and those in other tabs.
    gallery = images.filter(
      (one) => one.dataset.gallery === image.dataset.gallery && one.checkVisibility()
    )
    show(gallery.indexOf(image))
    dialog.showModal()
  })
}

function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>
): HTMLElementTagNameMap[Name] {
  return Object.assign(document.createElement(name), properties)
}

function button(ariaLabel: string, textContent: string, onclick: () => void): HTMLButtonElement {
  return create('button', {
    type: 'button',
    name: ariaLabel.toLowerCase(),
    ariaLabel,
    textContent,
    onclick
  })
}

function step(by: number): void {
  if (by !== 0)
    show(settings.loops ? (current + by + gallery.length) % gallery.length : current + by)
}

function show(index: number): void {
  const image = gallery[index]
  if (!image) return
  current = index
  const {title = settings.autoCaption ? image.alt : '', description = ''} = image.dataset
  // A description may be the class of an element that holds a longer one.
  const long =
    description.startsWith('.') && document.getElementsByClassName(description.slice(1))[0]
  caption.replaceChildren(
    ...(title ? [create('strong', {textContent: title})] : []),
    ...(long ? long.cloneNode(true).childNodes : description ? [description] : [])
  )
  Object.assign(large, {src: image.currentSrc || image.src, alt: image.alt})
  dialog.ariaLabel = title || image.alt || 'Image'
  dialog.classList.remove('pymd-zoomed')
  const isRound = settings.loops && gallery.length > 1
  previous.hidden = !isRound && index === 0
  next.hidden = !isRound && index === gallery.length - 1
  // The keys need the focus to stay inside.
  if (document.activeElement?.matches('[hidden]')) dialog.querySelector('button')?.focus()
}
