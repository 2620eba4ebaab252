export function time(work) {
  const start = performance.now()
  work()
  return performance.now() - start
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

export function printRow(name, ...cells) {
  console.log(name.padEnd(44) + cells.map((cell) => String(cell).padStart(12)).join(''))
}
