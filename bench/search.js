// Breeds inputs that give the most output, and that take the most time, for their size.
// Usage: pnpm fuzz:size [trials] [seed]
import {LimitError, Markdown} from '@pymd/markdown'
import {everything, expand} from '../test/support/amplifiers.js'
import {pieces} from '../test/support/fuzz.js'
import {seeded} from '../test/support/generate.js'
import {pymdownxFragments} from '../test/support/shapes.js'
import {printHeading, reportShape} from './amplification.js'

const [trials = 3000, seed = 1] = process.argv.slice(2).map(Number)
/** Small enough for many trials, and large enough for quadratic work to stand out. */
const trialBytes = 6000
const kept = 8

const {pick} = seeded(seed)
const parts = [...pieces, ...pymdownxFragments, '§', '\n', '\n\n', '\u0301']
const markdown = new Markdown(everything)
const best = {output: [], time: []}

/** Change one of a shape's five places, each a list of pieces. */
function mutate(shape) {
  const place = pick([0, 1, 1, 1, 2, 3, 3, 4])
  const old = shape[place]
  const at = pick([...old.keys(), old.length])
  return shape.with(
    place,
    pick([old.toSpliced(at, 1), old.toSpliced(at, pick([0, 0, 1]), pick(parts))])
  )
}

const toStrings = (shape) => shape.map((place) => place.join(''))

function measure(shape) {
  const text = expand(toStrings(shape), trialBytes)
  const start = process.cpuUsage()
  let output = 0
  try {
    output = markdown.convert(text).length
  } catch (error) {
    if (!(error instanceof LimitError))
      console.log(`${JSON.stringify(toStrings(shape))} throws ${error}`)
  }
  return {output, time: process.cpuUsage(start).user}
}

for (let trial = 0; trial < trials; trial++) {
  // Fresh shapes keep coming, so that the first good one does not take over.
  const parent = trial > trials / 3 && trial % 2 && pick(best[pick(['output', 'time', 'time'])])
  const shape = parent ? mutate(parent.shape) : mutate(mutate([[], [pick(parts)], [], [], []]))
  const scores = measure(shape)
  for (const [goal, list] of Object.entries(best)) {
    if (list.length === kept && scores[goal] <= list.at(-1).score) continue
    // A first run can be slow because it loads or compiles something.
    const score = Math.min(scores[goal], measure(shape)[goal])
    const unit = shape[1].join('')
    const ranked = [...list, {shape, score, unit}].sort((a, b) => b.score - a.score)
    best[goal] = ranked
      .filter((entry, index) => ranked.findIndex((other) => other.unit === entry.unit) === index)
      .slice(0, kept)
  }
}

printHeading()
for (const {shape} of [...best.output, ...best.time]) {
  reportShape(JSON.stringify(toStrings(shape)), toStrings(shape))
}
