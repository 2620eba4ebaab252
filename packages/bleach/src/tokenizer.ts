import {decodeHTMLStrict} from 'entities/decode'
import {type TokenHandler, Tokenizer, TokenizerMode} from 'parse5'

const ampersand = 38
const lessThan = 60
const reference = /&#?[\da-z]+;/iy

/** The HTML5 tokenizer, for one piece of HTML, with a memory of how each tag was typed. */
export class SourceTokenizer extends Tokenizer {
  private markupStart: number | undefined

  constructor(
    private readonly source: string,
    handler: TokenHandler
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

    // As in Bleach, a reference needs its semicolon, so that `?a=1&copy=2` keeps its meaning.
    if (code === ampersand && !this.atReference()) this._emitCodePoint(code)
    else super._stateData(code)
  }

  private atReference(): boolean {
    reference.lastIndex = this.preprocessor.offset
    const match = reference.exec(this.source)?.[0]
    return match !== undefined && decodeHTMLStrict(match) !== match
  }
}
