import {isMaterial} from '../../config/settings.js'
import {featureFile} from '../../feature/assets.js'
import type {Feature} from '../../feature/types.js'
import {declarationsOf} from './colours.js'
import {type Palette, palettesOf} from './palettes.js'

/** Material's variables and attributes for colours, and Starlight in the site's palette. */
export const palette: Feature = {
  name: 'palette',
  setup({site}) {
    const {light, dark} = palettesOf(site)
    const rules = Object.entries({light, dark}).map(
      ([theme, one]) => `html[data-theme=${theme}]{${declarationsOf(one)}}`
    )
    return {
      pages: 'all',
      starlight: isMaterial(site) ? {customCss: [featureFile('palette', 'frame.css')]} : {},
      head: [
        {tag: 'style', content: rules.join('')},
        {tag: 'script', content: attributeScript(light, dark)}
      ]
    }
  }
}

/** It is inline, and watches for the body, so that the attributes are there at the first paint. */
function attributeScript(...palettes: Palette[]): string {
  const values = palettes.map(({scheme, primary = 'indigo', accent = 'indigo'}) => ({
    mdColorScheme: scheme,
    mdColorPrimary: primary,
    mdColorAccent: accent
  }))
  return `{
const root = document.documentElement, palettes = ${JSON.stringify(values).replaceAll('<', '\\u003c')}
new MutationObserver(() => {
for (const node of [root, document.body]) Object.assign(node?.dataset ?? {}, palettes[+(root.dataset.theme === 'dark')])
}).observe(root, {childList: true, attributeFilter: ['data-theme']})
}`
}
