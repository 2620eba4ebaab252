import {toText} from '../runtime/print.js'
import {capture, type Expression, type Statement} from '../runtime/scope.js'
import {isTrue} from '../runtime/values.js'
import {readApplication, readExpression, readFilters, readTuple} from './expressions.js'
import type {Tag, TagReader} from './parser.js'
import {readTarget, type Target} from './targets.js'

export const controlTags: Record<string, TagReader> = {
  if(tokens, parser, first) {
    const branches: Array<{tag: Tag; test: Expression | undefined; body: Statement}> = []
    let [tag, test]: [Tag, Expression | undefined] = [first, readTuple(tokens)]
    for (;;) {
      const next = parser.body('elif', 'else', 'endif')
      branches.push({tag, test, body: next.body})
      const rest = next.tokens
      if (!rest || next.end === 'endif') break
      tag = next.tag
      test = parser.tolerate(() => (next.end === 'else' ? () => true : readTuple(rest)))
    }
    return (scope, output) =>
      branches
        .find(({tag, test}) => tag.attempt(scope, () => isTrue(test?.(scope))))
        ?.body(scope, output)
  },

  set(tokens, parser, tag) {
    const target = readTarget(tokens)
    let body: Statement
    const value = tokens.skip('=') ? readTuple(tokens) : undefined
    const whole = value ?? readFilters(tokens, (scope) => capture(body, scope.inner()))
    if (!value) body = parser.body('endset').body
    return (scope) => void tag.attempt(scope, () => target(scope, whole(scope)))
  },

  with(tokens, parser, tag) {
    const pairs: Array<[Target, Expression]> = []
    while (tokens.peek()) {
      if (pairs.length > 0) tokens.expect(',')
      const target = readTarget(tokens)
      tokens.expect('=')
      pairs.push([target, readExpression(tokens)])
    }
    const {body} = parser.body('endwith')
    return (scope, output) => {
      const inner = scope.inner()
      for (const [target, value] of pairs) tag.attempt(scope, () => target(inner, value(scope)))
      return body(inner, output)
    }
  },

  filter(tokens, parser, tag) {
    const first = readApplication(tokens, 'filter', (scope) => capture(body, scope.inner()))
    const filtered = readFilters(tokens, first)
    const {body} = parser.body('endfilter')
    return (scope, output) => {
      const text = tag.attempt(scope, () => toText(filtered(scope)))
      return text === undefined ? body(scope.inner(), output) : tag.print(scope, output, () => text)
    }
  },

  autoescape(tokens, parser) {
    if (!tokens.skip('false') && !tokens.skip('False')) tokens.fail('`false`')
    return parser.body('endautoescape').body
  },

  do(tokens, _, tag) {
    const work = readTuple(tokens)
    return (scope) => void tag.attempt(scope, () => work(scope))
  }
}
