const values: Record<string, number> = {i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000}

/**
 * One decimal place. The reference lets a letter repeat up to the next place's value at the end of
 * a numeral, so that `IIIII` can be written where `V` would be read as a letter.
 */
function place(one: string, five: string, ten: string): string {
  return `(?:${one}[${five}${ten}]|(?:${five}|${one}{5})?(?:${one}{0,4}|${one}{5}$))`
}

const numeral = new RegExp(
  `^m*${place('c', 'd', 'm')}${place('x', 'l', 'c')}${place('i', 'v', 'x')}$`,
  'i'
)

export function isRoman(letters: string): boolean {
  return numeral.test(letters)
}

export function romanValue(letters: string): number {
  const digits = Array.from(letters.toLowerCase(), (letter) => values[letter] ?? 0)
  return digits.reduce(
    (sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit),
    0
  )
}
