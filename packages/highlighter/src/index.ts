export {findLanguage} from './fallback/grammars.js'
export {formatBlock, formatInline} from './format/block.js'
export {type FormatSettings, formatDefaults, type LineNumbers} from './format/options.js'
export {isStyle, type Style, styleNames} from './format/styles.js'
export {guessLanguage} from './guess.js'
export {Highlighter} from './highlighter.js'
export {type Language, plainText, pygmentsLanguage, shikiName} from './languages.js'
export {
  canRead,
  type LexerOptions,
  lexerSchema,
  type Token,
  tokenize,
  trimNewlines
} from './tokenize.js'
