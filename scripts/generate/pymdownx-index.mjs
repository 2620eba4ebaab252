import {extensions} from '../catalogue.mjs'

const prefix = '@pymd/pymdownx/'

export function pymdownxIndex() {
  const lines = extensions
    .filter(({from}) => from?.startsWith(prefix))
    .map(({plugin, from}) => [from.slice(prefix.length), plugin.name])
    .concat([['slugs', 'slugify']])
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([folder, name]) => `export {${name}} from './${folder}/index.js'\n`)
  return `// Written by \`pnpm generate\`, from the catalogue. A subpath loads less, and has the types too.\n${lines.join('')}`
}
