import {type Allowance, weightOf} from './allowance.js'
import {engineWith} from './engine.js'

/** A span that highlight.js opened. */
export interface Scope {
  /** Such as `title.function`; empty at the top of a language. */
  name: string
  language: string
  /** The first text in it. */
  opening: string
}

/** A run of text and the innermost span that it is in. */
export interface Run {
  text: string
  scope: Scope
}

/**
 * Some grammars take quadratic time or worse on unusual text. A call cannot be interrupted, so
 * each gets a piece of bounded size, and none gets a very long line.
 */
const maxPieceLength = 4000
const maxLineLength = 500
const firstLines = /^(?:[^\n]*\n){200}/

/** What scopes mean inside a directive, such as `#include <a.h>`. */
const directiveScopes = new Map([
  ['keyword', 'meta'],
  ['string', 'string.directive']
])

const references: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#x27;': "'"
}

/** Split code into runs by the scopes of highlight.js. Together they are exactly the code. */
export function* readRuns(code: string, language: string, allowance: Allowance): Generator<Run> {
  for (let start = 0; start < code.length; ) {
    const window = code.slice(start, start + maxPieceLength)
    const rest = firstLines.exec(window)?.[0] ?? window
    const longLine = findLongLine(rest)
    let end: number

    if (longLine === 0 || allowance.isSpent) {
      end = (!allowance.isSpent && code.indexOf('\n', start) + 1) || code.length
      allowance.refusals++
      yield {text: code.slice(start, end), scope: {name: '', language: 'plaintext', opening: ''}}
    } else {
      const isLast = start + rest.length === code.length
      end = start + (longLine ?? (isLast ? rest.length : findBreak(rest)))
      yield* highlightPiece(code.slice(start, end), language, allowance)
    }
    start = end
  }
}

function findLongLine(text: string): number | undefined {
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf('\n', start) + 1 || text.length
    if (end - start > maxLineLength) return start
    start = end
  }
  return undefined
}

/** Prefer the start of a top-level statement, which is seldom inside a string or comment. */
function findBreak(text: string): number {
  const statement = [...text.matchAll(/\n\n(?=\S)/g)].at(-1)
  return statement && statement.index > maxLineLength
    ? statement.index + 2
    : text.lastIndexOf('\n') + 1
}

// HTML is the only stable output of highlight.js: nested spans with a class, and escaped text.
function* highlightPiece(code: string, language: string, allowance: Allowance): Generator<Run> {
  const html = allowance.spend(
    code.length,
    () => engineWith(language).highlight(code, {language, ignoreIllegals: true}).value,
    weightOf(code)
  )
  const outer: Scope[] = []
  let scope: Scope = {name: '', language, opening: ''}

  for (const [, className, escaped] of html.matchAll(/<span class="([^"]*)">|<\/span>|([^<]+)/g)) {
    if (escaped) {
      const text = escaped.replace(/&[#\w]+;/g, (reference) => references[reference] ?? reference)
      scope.opening ||= text
      yield {text, scope}
    } else if (className === undefined) {
      scope = outer.pop() ?? scope
    } else {
      outer.push(scope)
      scope = openScope(className, scope)
    }
  }
}

function openScope(className: string, parent: Scope): Scope {
  if (className.startsWith('language-')) {
    return {name: '', language: className.slice('language-'.length), opening: ''}
  }

  // `title function_` stands for `title.function`.
  const name = className.replace(/_+(?= |$)/g, '').replaceAll(' ', '.')
  const renamed = parent.name === 'meta' ? directiveScopes.get(name) : undefined
  return {name: renamed ?? name, language: parent.language, opening: ''}
}
