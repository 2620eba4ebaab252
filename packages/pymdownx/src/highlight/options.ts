import {isStyle, styleNames} from '@pymd/highlighter'
import {type About, describeValue, is, isRecord, type Optional, type Schema} from '@pymd/util'
import {objectWith} from '../code/custom.js'
import {codeMarkup} from '../code/element.js'
import {type HighlightSettings, highlightDefaults} from '../code/settings.js'

export type Options = Optional<HighlightSettings>

const alias = objectWith(
  {name: is.string, lang: is.string, options: {accepts: 'an object', test: isRecord}},
  'name',
  'lang'
)

export const schema: Schema<Options> = {
  usePygments: is.boolean,
  useHost: is.boolean,
  guessLang: is.oneOf(true, false, 'block', 'inline'),
  defaultLang: is.string,
  extendPygmentsLang: is.listOf(alias),
  cssClass: is.string,
  pygmentsStyle: is.either(is.string, {accepts: 'a style object', test: isStyle}),
  noclasses: is.boolean,
  linenums: is.oneOf(true, false, null),
  linenumsStyle: is.oneOf('table', 'inline', 'pymdownx-inline', 'pymdownx.inline'),
  linenumsSpecial: is.integer(-1),
  linenumsClass: is.string,
  languagePrefix: is.string,
  pygmentsLangClass: is.boolean,
  codeAttrOnPre: is.boolean,
  autoTitle: is.boolean,
  autoTitleMap: is.mapOf(is.string),
  lineSpans: is.string,
  lineAnchors: is.string,
  anchorLinenums: is.boolean,
  stripnl: is.boolean
}

/** Fill in the defaults, and throw if inline styles are wanted in colours that are not known. */
export function toSettings(options: Options): HighlightSettings {
  const settings = {...highlightDefaults, ...options} as HighlightSettings
  const {noclasses, usePygments, pygmentsStyle: style} = settings
  if (noclasses && usePygments && typeof style === 'string' && !styleNames().includes(style)) {
    throw new TypeError(
      `remarkHighlight: with \`noclasses\`, option \`pygmentsStyle\` accepts a style object or ${styleNames().join(', ')}, not ${describeValue(style)}`
    )
  }
  return settings
}

export const about: About = {markup: codeMarkup}
