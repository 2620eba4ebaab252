import type {FenceInfo} from '@pymd/util'

/** Everything but the language, as the `key="value"` words that other highlighters look for. */
export function toMeta({id, classes, pairs, hlLines}: FenceInfo): string {
  return [
    ...(id ? [`#${id}`] : []),
    ...classes.map((name) => `.${name}`),
    ...(hlLines ? [`hl_lines="${hlLines.join(' ')}"`] : []),
    ...pairs.map(([name, value]) => (name === value ? name : `${name}=${quote(value)}`))
  ].join(' ')
}

function quote(value: string): string {
  return value.includes('"') ? `'${value}'` : `"${value}"`
}
