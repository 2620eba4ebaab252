import {decodeHTMLStrict} from 'entities/decode'
import {Token, type TokenHandler, Tokenizer, TokenizerMode} from 'parse5'

const ampersand = 38
const lessThan = 60
const reference = /&#?[\da-z]+;/iy

/** The HTML5 tokenizer, for one piece of HTML, with a memory of how each tag was typed. */
export class SourceTokenizer extends Tokenizer {
  private markupStart: number | undefined
  /** Remembered, as a tag may have very many attributes. */
  private tagWithValues: Token.TagToken | undefined

  constructor(
    private readonly source: string,
    handler: TokenHandler,
    /** Whether a tag with this name would be markup. */
    private readonly allows: (name: string) => boolean
  ) {
    super({}, handler)
  }

  run(): void {
    this.write(this.source, true)
  }

  /** The source of the tag or comment that has just ended. */
  takeMarkup(): string {
    const start = this.markupStart
    this.markupStart = undefined
    return start === undefined ? '' : this.source.slice(start, this.preprocessor.offset + 1)
  }

  /** The source of a tag that the input ended in, such as `<b` in `a <b`. */
  takeUnfinishedTag(): string {
    if (this.state === TokenizerMode.DATA) return ''
    const markup = this.takeMarkup()
    return /^<\/?[a-z]/i.test(markup) ? markup : ''
  }

  protected override _stateData(code: number): void {
    if (code === lessThan) this.markupStart = this.preprocessor.offset
    super._stateData(code)
  }

  /** As in Bleach, a reference needs its semicolon, so that `?a=1&copy=2` keeps its meaning. */
  protected override _startCharacterReference(): void {
    if (this.atReference()) {
      super._startCharacterReference()
    } else {
      this.returnState = this.state
      this._flushCodePointConsumedAsCharacterReference(ampersand)
    }
  }

  /** In `<foo bar <b>`, the first bracket is prose, and must not take the real tag with it. */
  protected override _stateAttributeName(code: number): void {
    if (code !== lessThan || this.currentAttr.name !== '' || !this.isInProse()) {
      super._stateAttributeName(code)
      return
    }

    const chars = decodeHTMLStrict(this.takeMarkup().slice(0, -1))
    this.currentToken = null
    this._emitCurrentCharacterToken(null)
    this.handler.onCharacter({type: Token.TokenType.CHARACTER, chars, location: null})
    this.state = TokenizerMode.DATA
    this._stateData(code)
  }

  /** Whether the open tag is one that is not allowed, and has only bare words so far. */
  private isInProse(): boolean {
    const token = this.currentToken
    if (token?.type !== Token.TokenType.START_TAG || token === this.tagWithValues) return false
    if (this.allows(token.tagName)) return false
    if (token.attrs.some(({value}) => value !== '')) this.tagWithValues = token
    return token !== this.tagWithValues
  }

  private atReference(): boolean {
    reference.lastIndex = this.preprocessor.offset
    const match = reference.exec(this.source)?.[0]
    return match !== undefined && decodeHTMLStrict(match) !== match
  }
}
