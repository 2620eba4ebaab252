// `#astro` in a browser, where Astro renders no Markdown.
import type * as astro from './astro.js'

export const cleanAstroHeadings: typeof astro.cleanAstroHeadings = () => {}
