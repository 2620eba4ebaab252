/** What a field stands for: a text, a list, or something that writes itself, such as a date. */
export type Field =
  string | readonly string[] | ((attribute: string, format: string) => string | undefined)

const placeholder =
  /\{\{|\}\}|\{([^{}:!.[]*)(?:\.(\w+)|\[(\d+)\])?(?:!s)?(?::([^{}]*))?\}|\{[^{}]*\}/g

/** Python's `str.format`. A field that cannot be filled throws an error that names it. */
export function fill(template: string, fieldOf: (name: string) => Field | undefined): string {
  return template.replace(
    placeholder,
    (all, name?: string, attribute = '', index?: string, format = '') => {
      if (all === '{{' || all === '}}') return all.charAt(0)
      const field = name === undefined ? undefined : fieldOf(name)
      let text: string | undefined
      if (typeof field === 'function') text = field(attribute, format)
      else if (field !== undefined && !attribute) {
        text = layOut(index ? [...field][Number(index)] : [field].flat().join(' '), format)
      }
      if (text === undefined) throw new Error(`needs \`${all.slice(1, -1)}\`, which is not given`)
      return text
    }
  )
}

/** A format such as `0>4` or `.3`. Numbers stand at the right by default, and text at the left. */
export function layOut(value: string | number | undefined, format: string): string | undefined {
  const match = /^(?:(.)?([<>^]))?(0)?(\d{0,3})(?:\.(\d+))?[ds]?$/u.exec(format)
  if (value === undefined || !match) return undefined
  const [, given, side = typeof value === 'number' ? '>' : '<', zero, width, limit] = match
  const characters = [...String(value)].slice(0, limit ? Number(limit) : undefined)
  const missing = Math.max(0, Number(width) - characters.length)
  const before = side === '>' ? missing : side === '^' ? missing >> 1 : 0
  const padding = given ?? zero ?? ' '
  return padding.repeat(before) + characters.join('') + padding.repeat(missing - before)
}
