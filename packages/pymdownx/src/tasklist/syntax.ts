import {type BlockRule, blockPriority, dialectRules, sliceLine} from '@pymd/util'
import type {ListItem} from 'mdast'
import {factorySpace} from 'micromark-factory-space'
import {markdownSpace} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Effects, Extension, State, TokenizeContext} from 'micromark-util-types'
import {markTask} from './nodes.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    pymdTask: 'pymdTask'
  }
}

/** An extension for micromark. It turns GFM's task lists off. */
export function tasklist(): Extension {
  return {
    text: {[codes.leftSquareBracket]: {name: 'pymdTask', tokenize: tokenizeTask}},
    disable: {null: ['tasklistCheck']},
    pymd: dialectRules({name: 'tasklist', blocks: [taskRule]})
  }
}

/** Runs right before the rule for paragraphs, and leaves it the block without the checkbox. */
const taskRule: BlockRule = {
  name: 'task',
  priority: blockPriority.task,
  markers: '[',
  run({first}, parent) {
    if (parent.type !== 'listItem' || parent.children.length > 0) return false
    const item = parent as ListItem
    const [box, mark = ' '] = /^ *\[([ xX])\] +/.exec(first.text) ?? []
    if (!box || typeof item.checked === 'boolean') return false

    markTask(item, mark)
    Object.assign(first, sliceLine(first, box.length))
    return false
  }
}

function tokenizeTask(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const opensItem = this.previous === codes.eof && this._gfmTasklistFirstContentOfListItem
  return opensItem ? start : nok

  /**
   * ```markdown
   * > | - [x] a
   *       ^
   * ```
   */
  function start(code: Code): State {
    effects.enter('pymdTask')
    effects.consume(code)
    return mark
  }

  /**
   * ```markdown
   * > | - [x] a
   *        ^
   * ```
   */
  function mark(code: Code): State | undefined {
    if (code !== codes.space && code !== codes.lowercaseX && code !== codes.uppercaseX) {
      return nok(code)
    }
    effects.consume(code)
    return close
  }

  /**
   * ```markdown
   * > | - [x] a
   *         ^
   * ```
   */
  function close(code: Code): State | undefined {
    if (code !== codes.rightSquareBracket) return nok(code)
    effects.consume(code)
    effects.exit('pymdTask')
    return after
  }

  /**
   * ```markdown
   * > | - [x] a
   *          ^
   * ```
   */
  function after(code: Code): State | undefined {
    return markdownSpace(code) ? factorySpace(effects, ok, 'pymdMarkup')(code) : nok(code)
  }
}
