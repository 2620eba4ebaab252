import type {Palette} from './palettes.js'

/** By name, the primary and the accent colour, as measured on pages of Material for MkDocs 9.7. */
const colours = new Map<string | undefined, [primary: string, accent?: string]>([
  ['red', ['#ef5552', '#ff1947']],
  ['pink', ['#e92063', '#f50056']],
  ['purple', ['#ab47bd', '#df41fb']],
  ['deep-purple', ['#7e56c2', '#7c4dff']],
  ['indigo', ['#4051b5', '#526cfe']],
  ['blue', ['#2094f3', '#4287ff']],
  ['light-blue', ['#02a6f2', '#0091eb']],
  ['cyan', ['#00bdd6', '#00bad6']],
  ['teal', ['#009485', '#00bda4']],
  ['green', ['#4cae4f', '#00c753']],
  ['light-green', ['#8bc34b', '#63de17']],
  ['lime', ['#cbdc38', '#b0eb00']],
  ['yellow', ['#ffec3d', '#ffd500']],
  ['amber', ['#ffc105', '#ffaa00']],
  ['orange', ['#ffa724', '#ff9100']],
  ['deep-orange', ['#ff6e42', '#ff6e42']],
  ['brown', ['#795649']],
  ['grey', ['#757575']],
  ['blue-grey', ['#546d78']],
  ['black', ['#14151a']],
  ['white', ['#ffffff']]
])

/** Links in these would not stand out from the text. */
const neutrals = ['black', 'blue-grey', 'grey', 'white']

/** The variables for a palette's named colours. `custom` leaves them to the site's CSS. */
export function declarationsOf({primary = '', accent}: Palette): string {
  return Object.entries({
    '--md-primary-fg-color': colours.get(primary)?.[0],
    '--md-accent-fg-color': colours.get(accent)?.[1],
    '--pymd-link': neutrals.includes(primary) && colours.get('indigo')?.[0]
  })
    .flatMap(([name, value]) => (value ? `${name}:${value}` : []))
    .join(';')
}
