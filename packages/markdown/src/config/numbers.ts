// The numbers of YAML 1.1 (yaml.org/type/int.html and float.html), as far as PyYAML takes them.

const isDigits = (text: string): boolean => /^\d[\d_]*$/.test(text)

/** `12`, `1_000`, `0b11`, `017`, `0x1F`, or `1:30`, which counts in sixties. */
export function readInteger(text: string): number | undefined {
  return signed(text, (size) => {
    if (!size.startsWith('0')) return inSixties(size)
    const prefix = ['0b', '0x'].find((one) => size.startsWith(one))
    const digits = size.slice(prefix?.length ?? 0)
    // `Number` refuses the digits that a base lacks.
    const value = /^\w+$/.test(digits) ? Number(`${prefix ?? '0o'}0${bare(digits)}`) : Number.NaN
    return Number.isNaN(value) ? undefined : value
  })
}

/** It needs its point, and an exponent needs its sign: `1.`, `.5`, `1.0e+3`, `1:30.5`, `.inf`. */
export function readFloat(text: string): number | undefined {
  if (['.nan', '.NaN', '.NAN'].includes(text)) return Number.NaN
  return signed(text, (size) => {
    if (['.inf', '.Inf', '.INF'].includes(size)) return Infinity
    const point = size.indexOf('.')
    if (point === -1) return undefined
    const [whole, rest] = [size.slice(0, point), size.slice(point + 1)]
    const fraction = whole.includes(':') ? rest : rest.replace(/e[+-]\d+$/i, '')
    if (!isDigits(whole ? `0${fraction}` : fraction)) return undefined
    if (!whole) return size === text ? Number(bare(size)) : undefined
    const start = inSixties(whole)
    if (start === undefined) return undefined
    return whole.includes(':') ? start + Number(`0.${bare(rest)}`) : Number(bare(size))
  })
}

function signed(text: string, read: (size: string) => number | undefined): number | undefined {
  // Most scalars are words, and need no closer look.
  if (!/^[\d+.-]/.test(text)) return undefined
  const size = read(text.replace(/^[+-]/, ''))
  return size !== undefined && text.startsWith('-') ? -size : size
}

function inSixties(text: string): number | undefined {
  const [first = '', ...others] = text.split(':')
  const isSixtieth = (part: string): boolean => /^\d\d?$/.test(part) && Number(part) < 60
  if (!isDigits(first) || !others.every(isSixtieth)) return undefined
  return others.reduce((sum, part) => sum * 60 + Number(part), Number(bare(first)))
}

function bare(digits: string): string {
  return digits.replaceAll('_', '')
}
