// Seeded documents made of ordinary constructs, nested up to three deep.

/** A small generator of random numbers (mulberry32), with helpers to choose by. */
export function seeded(seed) {
  let state = seed
  const next = () => {
    state = (state + 0x6d2b79f5) | 0
    let value = Math.imul(state ^ (state >>> 15), state | 1)
    value ^= value + Math.imul(value ^ (value >>> 7), value | 61)
    return ((value ^ (value >>> 14)) >>> 0) / 2 ** 32
  }
  const between = (min, max) => min + Math.floor(next() * (max - min + 1))
  return {
    between,
    chance: (share) => next() < share,
    pick: (list) => list[between(0, list.length - 1)],
    many: (min, max, make) => Array.from({length: between(min, max)}, (_, index) => make(index)),
    shuffle: (list) =>
      list
        .map((item) => [next(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item)
  }
}

/** Put `first` before a text's first line, and `rest` before the others. */
export function prefix(text, first, rest) {
  return text
    .split('\n')
    .map((line, index) => (index === 0 ? first : line ? rest : rest.trimEnd()) + line)
    .join('\n')
}

const words = 'oak river lamp seven quiet HTML snake_case café 漢字 x2 a*b it'.split(' ')

/**
 * `extensions` adds their syntax. `sloppy` drops blank lines and indentation as people do, which
 * the reference answers in its own ways.
 */
export function generateDocument(seed, {extensions = false, sloppy = true} = {}) {
  const {between, chance, pick, many} = seeded(seed)
  const slip = (share) => sloppy && chance(share)
  const phrase = () => many(1, 3, () => pick(words)).join(' ')

  const spans = [
    (inner) => `*${inner()}*`,
    (inner) => `**${inner()}**`,
    (inner) => `_${inner()}_`,
    (inner) => `__${inner()}__`,
    () => `***${phrase()}***`,
    () => pick([`\`${phrase()}\``, '`` a ` b ``', '`<b> & *`']),
    () =>
      `[${pick([phrase(), '*em*', '`code`'])}](${pick(['/a', '/a b', '/a_(b)', '</c> "T"', "/d 'T'"])})`,
    () => `![${phrase()}](/i.png${pick(['', ' "T"'])})`,
    () =>
      pick([
        `[${phrase()}][one]`,
        `[${phrase()}] [two]`,
        '[One][]',
        '[two]',
        '[none]',
        '![i][one]'
      ]),
    () => pick(['<http://example.com/a_b>', '<me@example.com>', '<kbd>k</kbd>', '<br>']),
    () => pick(['\\*', '\\_', '\\[', '\\<', '\\\\', '&amp;', '&copy;', 'a & b', '1 < 2', '2 * 3'])
  ]
  if (extensions) {
    spans.push(
      () => `${phrase()}[^${pick(['a', 'b', 'two words'])}]`,
      () => `[[${pick(['Page', 'Other page', 'a/b'])}]]`,
      (inner) =>
        pick([`"${inner()}"`, `'${phrase()}'`, "it's", 'a -- b', 'a---b', 'so...', "'90s"]),
      () => `${pick(['*a*', '[b](/b)', '`c`'])}{${pick([': .x', '.y #z', ' title="a b" '])}}`
    )
  }
  const inline = (depth = 2) =>
    many(1, 3, () =>
      depth > 0 && chance(0.4) ? pick(spans)(() => inline(depth - 1)) : phrase()
    ).join(pick([' ', ' ', ', ']))

  const paragraph = () =>
    many(1, 2, () => inline()).join(pick(['\n', '\n', '  \n'])) +
    (extensions && chance(0.1) ? '\n{: .note }' : '')

  function list(depth) {
    const ordered = chance(0.4)
    const gap = pick(['\n', '\n\n'])
    const items = many(1, 3, (index) => {
      const marker =
        ordered !== slip(0.05) ? `${index + between(1, 2)}.` : pick(['-', '-', '*', '+'])
      const indent = slip(0.15) ? pick(['  ', '   ', '\t', '']) : '    '
      let text = prefix(slip(0.1) ? block(depth - 1) : paragraph(), `${marker} `, indent)
      if (depth > 0 && chance(0.3)) text += `\n${prefix(list(depth - 1), indent, indent)}`
      else if (depth > 0 && gap !== '\n' && chance(0.5))
        text += `\n\n${prefix(blocks(depth - 1), indent, indent)}`
      return text
    })
    return items.reduce((all, item) => all + (slip(0.1) ? pick(['\n', '\n\n']) : gap) + item)
  }

  const leaves = [
    paragraph,
    paragraph,
    () => `${'#'.repeat(between(1, 4))}${slip(0.3) ? '' : ' '}${inline(1)}${pick(['', '', ' ##'])}`,
    () => `${inline(1)}\n${pick(['===', '-----'])}`,
    () => pick(['---', '* * *', '___']),
    () => prefix(many(1, 2, phrase).join(pick(['\n', '\n\n', '\n  '])), '    ', '    ')
  ]
  const containers = [list, list, (depth) => prefix(blocks(depth - 1), '> ', slip(0.1) ? '' : '> ')]
  const topLevel = [
    () => `\`\`\`${pick(['', 'js'])}\n${phrase()}\n\n# ${phrase()}\n\`\`\``,
    () => `<div>\n${phrase()}\n\n*${phrase()}*\n</div>`,
    () => pick([`<!-- ${phrase()} -->`, '<hr>', `<p>${phrase()}</p>`])
  ]
  if (extensions) {
    const row = () => `| ${inline(1)} | ${inline(1)} |`
    leaves.push(
      () => [row(), pick(['|---|---|', '|:--|--:|']), ...many(0, 2, row)].join('\n'),
      () => `## ${inline(1)} {#id${between(1, 9)}}`
    )
    containers.push(
      (depth) =>
        `!!! ${pick(['note', 'tip "A *b*"', 'warning wide ""'])}\n${prefix(blocks(depth - 1), '    ', '    ')}`,
      (depth) =>
        `${inline(1)}${pick(['\n', '\n\n'])}${prefix(chance(0.5) ? paragraph() : `${paragraph()}\n\n${blocks(depth - 1)}`, ':   ', '    ')}`
    )
    topLevel.push(
      () => `<div markdown="1">\n${blocks(1)}\n</div>`,
      () => `<p markdown="1">${inline()}</p>`,
      () => '[TOC]'
    )
  }

  function block(depth) {
    return depth > 0 && chance(0.5) ? pick(containers)(depth) : pick(leaves)()
  }

  function blocks(depth, make = block) {
    return many(1, depth === 3 ? 4 : 2, () => make(depth)).reduce(
      (all, next) => all + (slip(0.15) ? pick(['\n', '\n\n\n']) : '\n\n') + next
    )
  }

  const ending = ['[one]: /one "One"\n[two]: /two']
  if (extensions) {
    ending.push(`[^b]: ${paragraph()}\n[^a]: ${phrase()}\n\n${prefix(blocks(1), '    ', '    ')}`)
    ending.push(`[^two words]: ${phrase()}`, '*[HTML]: Hypertext')
  }
  const body = blocks(3, (depth) => (chance(0.15) ? pick(topLevel)() : block(depth)))
  return `${[body, ...ending].join('\n\n')}\n`
}
