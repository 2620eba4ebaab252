export const phone = {viewport: {width: 375, height: 700}}

export function styleOf(locator, name, pseudo) {
  const read = (node, [name, pseudo]) => getComputedStyle(node, pseudo).getPropertyValue(name)
  return locator.first().evaluate(read, [name, pseudo])
}

/** A colour of an element, as red, green and blue from 0 to 255. */
export async function colourOf(locator, name) {
  return locator.page().evaluate(
    (colour) => {
      const canvas = new OffscreenCanvas(1, 1).getContext('2d')
      canvas.fillStyle = colour
      canvas.fillRect(0, 0, 1, 1)
      return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)]
    },
    await styleOf(locator, name)
  )
}

export function fitsWindow(page) {
  return page.evaluate('document.documentElement.scrollWidth <= innerWidth')
}

/** The URLs that the page has loaded, as one text. */
export function loadedBy(page) {
  return page.evaluate("performance.getEntriesByType('resource').map(({name}) => name).join(' ')")
}
