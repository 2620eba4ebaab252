import {extensions} from '../catalogue.mjs'

const table = /^\| Extension \| Package \|.*\n(?:\|.*\n)+/m

/** The table of extensions in `docs/migrating.md`. */
export function optionsTable(text) {
  if (!table.test(text)) throw new Error('docs/migrating.md has no table of extensions')
  const rows = [
    ['Extension', 'Package', 'Options, as Python spells them'],
    ['---', '---', '---'],
    ...extensions.map((entry) => [
      code(entry.name),
      code(entry.from ?? '@pymd/markdown'),
      describeOptions(entry)
    ])
  ]
  return text.replace(table, () => rows.map((cells) => `| ${cells.join(' | ')} |\n`).join(''))
}

function describeOptions({schema, about}) {
  if (about.members) return `Those of ${about.members.map(code).join(', ')}, under those names`
  // Bleach's `tagNames` is no setting: it makes `rehype-sanitize` refuse a whitelist.
  const options = Object.keys(schema).filter((option) => option !== 'tagNames')
  const names = options.map((option) => code(pythonName(option, about)))
  return names.join(', ') || 'None'
}

export function pythonName(option, {capitals}) {
  const name = option.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
  return capitals ? name.toUpperCase() : name
}

function code(text) {
  return `\`${text}\``
}
