import {readdirSync} from 'node:fs'

const folder = new URL('../../packages/pymdownx/test/', import.meta.url)
const modules = await Promise.all(
  readdirSync(folder, {recursive: true})
    .filter((name) => /(?:^|[\\/])shapes\.js$/.test(name))
    .sort()
    .map((name) => import(new URL(name.replaceAll('\\', '/'), folder).href))
)

/** Bits of each PyMdown extension's syntax, for generated documents. */
export const pymdownxFragments = modules.flatMap(({fragments = []}) => fragments)

/** By name, functions that make a text with so many of a shape. */
export const pymdownxGrowth = Object.assign({}, ...modules.map(({growth}) => growth))
