import {dialectRules, type InlineRule} from '@pymd/util'
import {markdownLineEnding, markdownLineEndingOrSpace} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  Extension,
  State,
  TokenizeContext
} from 'micromark-util-types'
import {type Options, resolveOptions, type Settings} from './options.js'
import {linkNode, maxLength, parseTarget, type Wikilink} from './target.js'
import {provisionalUrl} from './url.js'

declare module 'micromark-util-types' {
  interface Token {
    _pymdWikilink?: Wikilink
  }
  interface TokenTypeMap {
    pymdWikilink: 'pymdWikilink'
  }
}

const resource: Construct = {partial: true, tokenize: tokenizeResource}

/** An extension for micromark. */
export function wikilinks(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  return {
    text: {[codes.leftSquareBracket]: {name: 'pymdWikilink', tokenize: tokenizeWikilink}},
    pymd: dialectRules({name: 'wikilinks', inlines: [wikilinkRule(settings)]})
  }

  function tokenizeWikilink(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const self = this
    let size = 0
    return start

    /**
     * ```markdown
     * > | [[Page]]
     *     ^
     * ```
     */
    function start(code: Code): State {
      effects.enter('pymdWikilink')
      effects.consume(code)
      return secondOpening
    }

    /**
     * ```markdown
     * > | [[Page]]
     *      ^
     * ```
     */
    function secondOpening(code: Code): State | undefined {
      if (code !== codes.leftSquareBracket) return nok(code)
      effects.consume(code)
      return inside
    }

    /**
     * ```markdown
     * > | [[Page]]
     *       ^^^^^
     * ```
     */
    function inside(code: Code): State | undefined {
      const isForbidden = code === codes.leftSquareBracket || markdownLineEnding(code)
      if (code === codes.eof || isForbidden || size++ > maxLength) return nok(code)
      effects.consume(code)
      return code === codes.rightSquareBracket ? secondClosing : inside
    }

    /**
     * ```markdown
     * > | [[Page]]
     *            ^
     * ```
     */
    function secondClosing(code: Code): State | undefined {
      if (code !== codes.rightSquareBracket) return nok(code)
      effects.consume(code)
      return after
    }

    /**
     * With a resource, this is an ordinary link whose text is in brackets.
     *
     * ```markdown
     * > | [[Page]](/url)
     *             ^
     * ```
     */
    function after(code: Code): State | undefined {
      const token = effects.exit('pymdWikilink')
      const target = parseTarget(self.sliceSerialize(token).slice(2, -2), settings.extended)
      if (!target) return nok(code)
      token._pymdWikilink = target
      return code === codes.leftParenthesis ? effects.check(resource, nok, ok)(code) : ok(code)
    }
  }
}

function tokenizeResource(effects: Effects, ok: State, nok: State): State {
  let size = 0
  effects.enter('pymdMarkup')
  return destination

  /**
   * ```markdown
   * > | [[Page]](/url "title")
   *             ^^^^^^
   * ```
   */
  function destination(code: Code): State | undefined {
    if (code === codes.rightParenthesis) return ok(code)
    if (code === codes.eof || markdownLineEnding(code) || size++ > maxLength) return nok(code)
    effects.consume(code)
    return markdownLineEndingOrSpace(code) ? title : destination
  }

  /**
   * ```markdown
   * > | [[Page]](/url "title")
   *                   ^
   * ```
   */
  function title(code: Code): State | undefined {
    return code === codes.quotationMark || code === codes.apostrophe ? ok(code) : nok(code)
  }
}

function wikilinkRule(settings: Settings): InlineRule {
  const pattern = new RegExp(`\\[\\[[^[\\]\\n]{1,${maxLength}}\\]\\]`, 'g')
  return {
    name: 'wikilink',
    priority: 75,
    marker: '[[',
    run(scan) {
      for (const {index, 0: match} of scan.text.matchAll(pattern)) {
        const end = index + match.length
        const target = parseTarget(scan.source(index + 2, end - 2), settings.extended)
        if (!target) continue

        scan.claim(index, end, () => {
          if (!target.label) return ''
          const at = index + 2 + target.source.lastIndexOf(target.label)
          const isPlain = target.label === target.page
          const text = {type: 'text', value: target.label} as const
          return linkNode(
            target,
            provisionalUrl(target, settings),
            isPlain ? scan.children(at, at + target.label.length) : [text]
          )
        })
      }
    }
  }
}
