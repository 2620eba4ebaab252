import {extensions} from '../catalogue.mjs'

export function whitelist() {
  const pairs = extensions.flatMap(({about}) => Object.entries(about.markup ?? {}))
  const lines = [...new Set(pairs.map(([tag]) => tag))].sort().map((tag) => {
    const names = pairs.flatMap(([other, attributes]) => (other === tag ? attributes : []))
    return `  ${tag}: '${[...new Set(names)].sort().join(' ')}'`
  })
  return `// Written by \`pnpm generate\`, from the \`about.markup\` of each extension.

/** The tags that the extensions write, each with its attributes. */
export const extensionMarkup: Readonly<Record<string, string>> = {
${lines.join(',\n')}
}
`
}
