import {type Attribute, classProperties, element, toProperties} from '@pymd/util'
import type {Properties} from 'hast'
import type {EmojiGenerator, EmojiUse, GeneratorName, GeneratorOptions} from './options.js'
import {parseSvg} from './svg.js'

const emojione = 'https://cdnjs.cloudflare.com/ajax/libs/emojione/2.2.7/assets/'
const twemoji = 'https://cdn.jsdelivr.net/gh/jdecked/twemoji@16.0.1/assets/'
const github = 'https://github.githubassets.com/images/icons/emoji/'

export const generators: Record<GeneratorName, EmojiGenerator> = {
  png(emoji, options) {
    const {index, unicode, shortname} = emoji
    const folder = index === 'twemoji' ? `${twemoji}72x72/` : `${emojione}png/`
    const path = unicode
      ? (options.imagePath ?? (index === 'gemoji' ? `${github}unicode/` : folder))
      : (options.nonStandardImagePath ?? (index === 'gemoji' ? github : folder))
    return image(emoji, options, `${path}${unicode ?? shortname.slice(1, -1)}.png`)
  },

  svg(emoji, options) {
    const path = options.imagePath ?? `${emoji.index === 'twemoji' ? twemoji : emojione}svg/`
    return image(emoji, options, `${path}${emoji.unicode ?? emoji.shortname.slice(1, -1)}.svg`)
  },

  pngSprite(emoji, options) {
    const {index, category = '', unicode, alt} = emoji
    const classes = `${options.classes ?? index}-${options.size ?? 64}-${category} _${unicode}`
    return element('span', withExtras(classProperties(classes), emoji, options), [alt])
  },

  svgSprite(emoji, options) {
    const path = options.imagePath ?? './../assets/sprites/emojione.sprites.svg'
    return element('svg', classesOf(emoji, options), [
      element('description', {}, [emoji.alt]),
      element('use', {xLinkHref: `${path}#emoji-${emoji.unicode}`}, [])
    ])
  },

  alt: ({alt}) => alt
}

/** An icon has neither an image nor a character, so each of our generators writes it like this. */
export const inlineIcon: EmojiGenerator = (icon, options) =>
  element('span', classesOf(icon, options), parseSvg(icon.svg ?? ''))

function image(emoji: EmojiUse, options: GeneratorOptions, src: string) {
  const properties = {...classesOf(emoji, options), alt: emoji.alt, src}
  return element('img', withExtras(properties, emoji, options), [])
}

function classesOf({index}: EmojiUse, {classes}: GeneratorOptions): Properties {
  return classProperties(classes ?? index)
}

function withExtras(base: Properties, {title}: EmojiUse, options: GeneratorOptions): Properties {
  const given = Object.entries(options.attributes ?? {})
  const attributes = given.map(([name, value]): Attribute => [name, String(value)])
  return toProperties(attributes, title ? {...base, title} : base)
}
