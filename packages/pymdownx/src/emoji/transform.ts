import {eachNode, elementCost, pymdData, RepeatBudget} from '@pymd/util'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {type Found, withoutSelectors} from './emoji-sets.js'
import {generators, inlineIcon} from './generators.js'
import type {Lookup} from './lookup.js'
import type {Emoji} from './nodes.js'
import type {EmojiUse, Settings} from './options.js'

const source = 'remark-emoji'
/** About what an `<img>` takes. */
const imageSize = 160

/** Give each emoji its markup. */
export function drawEmoji(tree: Root, file: VFile, settings: Settings, lookup: Lookup): void {
  const budget = new RepeatBudget(file, source, 'further emoji and icons stay text')
  const missingPackages = new Set<string>()
  const unknown: Emoji[] = []
  const paths = new Set<string>()

  eachNode(tree, (node) => {
    if (node.type !== 'emoji') return
    const found = lookup.find(node.shortname)
    if (!found) {
      unknown.push(node)
    } else if ('shortname' in found) {
      if (found.path) paths.add(found.path)
      const size = elementCost + (found.svg?.length ?? imageSize)
      if (budget.allows(size, node)) draw(node, describe(node, found, lookup, settings), settings)
    } else if (!missingPackages.has(found.packageName)) {
      missingPackages.add(found.packageName)
      const reason = `Icons such as \`${node.shortname}\` stay text: they are read from the package \`${found.packageName}\`, which was not found`
      file.message(reason, {place: node.position, source, ruleId: 'missing-package'})
    }
  })

  if (paths.size > 0) {
    const data = pymdData(file)
    data.includes = [...new Set([...(data.includes ?? []), ...paths])]
  }
  if (settings.strict && unknown[0]) {
    const names = [...new Set(unknown.map(({shortname}) => `\`${shortname}\``))].join(', ')
    file.fail(`Unknown emoji: ${names}`, {place: unknown[0].position, source, ruleId: 'unknown'})
  }
}

function describe({shortname}: Emoji, found: Found, lookup: Lookup, settings: Settings): EmojiUse {
  const points = settings.alt === 'short' ? undefined : (found.unicodeAlt ?? found.unicode)
  const shown = points && settings.removeVariationSelector ? withoutSelectors(points) : points
  const characters = shown?.split('-').map((hex) => Number.parseInt(hex, 16))
  return {
    ...found,
    index: lookup.name(),
    alias: shortname === found.shortname ? undefined : shortname,
    alt: characters ? String.fromCodePoint(...characters) : shortname,
    title: {short: shortname, long: found.name, none: undefined}[settings.title]
  }
}

function draw(node: Emoji, use: EmojiUse, {emojiGenerator, options}: Settings): void {
  const isOurs = typeof emojiGenerator === 'string'
  const generate = isOurs ? (use.svg ? inlineIcon : generators[emojiGenerator]) : emojiGenerator
  const result = generate(use, options)
  if (typeof result === 'string') {
    node.value = result
    return
  }
  if (result?.type !== 'element') {
    throw new TypeError('remarkEmoji: `emojiGenerator` must return a hast element or a string')
  }
  const {tagName: hName, properties: hProperties, children: hChildren} = result
  node.value = ''
  node.data = {...node.data, hName, hProperties, hChildren}
}
