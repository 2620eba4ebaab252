// Seeded documents in which tabs, details, admonitions, lists and fences nest three deep.
import {prefix, seeded} from './generate.js'

const words = 'oak river lamp seven quiet *soft* `code` café 漢字 [link](/a)'.split(' ')

/**
 * `slashes` writes the containers as `///` blocks too. `sloppy` drops blank lines as people do,
 * which the reference answers in its own ways.
 */
export function generateNested(seed, {slashes = false, sloppy = true} = {}) {
  const {between, chance, pick, many} = seeded(seed)
  const slip = (share) => sloppy && chance(share)
  const phrase = () => many(1, 3, () => pick(words)).join(' ')
  const paragraph = () => many(1, 2, phrase).join('\n')
  const indent = (text) => prefix(text, '    ', '    ')
  const under = (opening, depth) => opening + pick(['\n', '\n\n']) + indent(blocks(depth - 1))

  function fence() {
    const code = many(1, 3, () => pick([phrase(), '- a', '    b', '=== "c"', '!!! d', '# e']))
    const marks = pick(['```', '```', '~~~'])
    return `${marks}${pick(['', 'js'])}\n${code.join(pick(['\n', '\n\n']))}\n${marks}`
  }

  function list(depth) {
    const marker = pick(['- ', '* ', '-   ', '1. ', '1.  '])
    const isLoose = chance(0.6)
    const items = many(1, 3, () => {
      const text = prefix(pick(['', '', '', '[ ] ', '[x] ']) + paragraph(), marker, '    ')
      if (depth > 0 && chance(0.2)) return `${text}\n${indent(list(depth - 1))}`
      if (depth === 0 || !isLoose || chance(0.3)) return text
      return text + (slip(0.1) ? '\n' : '\n\n') + indent(blocks(depth - 1))
    })
    return items.join(isLoose ? '\n\n' : '\n')
  }

  function block(opening, depth, option) {
    const marks = '/'.repeat(3 + depth)
    const header = option && chance(0.3) ? `\n    ${option}\n\n` : pick(['\n', '\n\n'])
    const content = blocks(depth - 1)
    return `${marks} ${opening}${header}${content}${pick(['\n', '\n\n'])}${marks}`
  }

  const tabs = (make) => many(1, 3, make).join(slip(0.1) ? '\n' : '\n\n')
  const leaves = [paragraph, paragraph, fence, fence, () => `## ${phrase()}`, () => list(0)]
  const containers = [
    list,
    list,
    (depth) => under(`!!! ${pick(['note', `tip "${phrase()}"`, 'warning ""'])}`, depth),
    (depth) => under(`${pick(['???', '???+'])} ${pick(['note', `"${phrase()}"`])}`, depth),
    slashes
      ? (depth) => tabs(() => block(`tab | ${phrase()}`, depth, 'select: true'))
      : (depth) => tabs(() => under(`===${pick(['', '', '', '+', '!'])} "${phrase()}"`, depth))
  ]
  if (slashes) {
    containers.push(
      (depth) => block(pick(['note', `admonition | ${phrase()}`]), depth, 'attrs: {class: a}'),
      (depth) => block(`details | ${phrase()}`, depth, 'open: true'),
      (depth) => block('html | div.a', depth),
      () => `${paragraph()}\n\n${block(pick(['caption', 'figure-caption | <']), 1)}`
    )
  }

  function blocks(depth) {
    const make = () => (depth > 0 && chance(0.65) ? pick(containers)(depth) : pick(leaves)())
    return many(1, between(1, 3), make).reduce(
      (all, next) => all + (slip(0.1) ? pick(['\n', '\n\n\n']) : '\n\n') + next
    )
  }

  return `${blocks(3)}\n`
}
