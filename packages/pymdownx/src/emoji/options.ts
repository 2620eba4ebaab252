import {type About, is, isRecord, type Optional, type Schema, withDefaults} from '@pymd/util'
import type {Element} from 'hast'

/** An emoji or, with `svg`, an icon. */
export interface EmojiEntry {
  /** The long name. */
  name: string
  /** Code points in hexadecimal, joined by `-`, as in the name of the image. */
  unicode?: string | undefined
  /** The code points of the character, if `unicode` lacks joiners or selectors. */
  unicodeAlt?: string | undefined
  category?: string | undefined
  /** The source of an icon. */
  svg?: string | undefined
}

/** What an index function returns. Short names have their colons. */
export interface EmojiIndex {
  name: string
  emoji: Readonly<Record<string, EmojiEntry>>
  aliases?: Readonly<Record<string, string>> | undefined
}

/** One use of an emoji, as a generator gets it. */
export interface EmojiUse extends EmojiEntry {
  /** The name of the index. */
  index: string
  shortname: string
  /** What the author wrote, if that is not `shortname`. */
  alias: string | undefined
  alt: string
  title: string | undefined
}

/** Options for the index and the generator. Your own functions may take more. */
export interface GeneratorOptions {
  classes?: string | undefined
  imagePath?: string | undefined
  nonStandardImagePath?: string | undefined
  attributes?: Readonly<Record<string, string | number>> | undefined
  size?: string | number | undefined
  /** Folders of SVG files. `a/b.svg` in one is `:a-b:`. */
  customIcons?: readonly string[] | undefined
  [name: string]: unknown
}

export type IndexName = 'emojione' | 'gemoji' | 'twemoji' | 'material' | 'zensical'
export type GeneratorName = 'png' | 'svg' | 'pngSprite' | 'svgSprite' | 'alt'
/** A string is text. */
export type EmojiGenerator = (emoji: EmojiUse, options: GeneratorOptions) => Element | string

export interface Settings {
  /** `material` is `twemoji` with the icons of Material for MkDocs, and `zensical` adds Lucide's. */
  emojiIndex: IndexName | ((options: GeneratorOptions) => EmojiIndex)
  emojiGenerator: GeneratorName | EmojiGenerator
  title: 'short' | 'long' | 'none'
  /** `html_entity` is `unicode`: how a character is spelled is up to the serializer. */
  alt: 'short' | 'unicode' | 'html_entity'
  removeVariationSelector: boolean
  /** Whether an unknown name fails the file. */
  strict: boolean
  options: GeneratorOptions
  /** Where `customIcons` start. The default is the working folder. */
  cwd: string | undefined
}

export type Options = Optional<Settings>

const defaults: Settings = {
  emojiIndex: 'emojione',
  emojiGenerator: 'png',
  title: 'short',
  alt: 'unicode',
  removeVariationSelector: false,
  strict: false,
  options: {},
  cwd: undefined
}

const scalar = is.either(is.string, is.integer(0))
const generatorChecks = Object.entries({
  classes: is.string,
  imagePath: is.string,
  nonStandardImagePath: is.string,
  attributes: is.mapOf(scalar),
  size: scalar,
  customIcons: is.listOf(is.string)
})

export const schema: Schema<Options> = {
  emojiIndex: is.either(
    is.syncFunction,
    is.oneOf('emojione', 'gemoji', 'twemoji', 'material', 'zensical')
  ),
  emojiGenerator: is.either(
    is.syncFunction,
    is.oneOf('png', 'svg', 'pngSprite', 'svgSprite', 'alt')
  ),
  title: is.oneOf('short', 'long', 'none'),
  alt: is.oneOf('short', 'unicode', 'html_entity'),
  removeVariationSelector: is.boolean,
  strict: is.boolean,
  options: {
    accepts: `an object (${generatorChecks.map(([name, {accepts}]) => `${name}: ${accepts}`).join('; ')})`,
    test: (value) =>
      isRecord(value) &&
      generatorChecks.every(([name, {test}]) => (value[name] ?? null) === null || test(value[name]))
  },
  cwd: is.string
}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkEmoji', schema, defaults, options)
}

export const about: About = {
  markup: {
    img: ['align', 'alt', 'height', 'src', 'width'],
    path: ['clip-rule', 'd', 'fill-rule'],
    span: [],
    svg: ['viewBox', 'xmlns']
  },
  nested: ['options'],
  functions: {
    emojiIndex: {
      'pymdownx.emoji.emojione': 'emojione',
      'pymdownx.emoji.gemoji': 'gemoji',
      'pymdownx.emoji.twemoji': 'twemoji',
      'material.extensions.emoji.twemoji': 'material',
      'materialx.emoji.twemoji': 'material',
      'zensical.extensions.emoji.twemoji': 'zensical'
    },
    emojiGenerator: {
      'pymdownx.emoji.to_png': 'png',
      'pymdownx.emoji.to_svg': 'svg',
      'pymdownx.emoji.to_png_sprite': 'pngSprite',
      'pymdownx.emoji.to_svg_sprite': 'svgSprite',
      'pymdownx.emoji.to_alt': 'alt',
      'material.extensions.emoji.to_svg': 'svg',
      'materialx.emoji.to_svg': 'svg',
      'zensical.extensions.emoji.to_svg': 'svg'
    }
  }
}
