/// <reference types="node" />
import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {readText} from '@pymd/site'
import {isRecord} from '@pymd/util'
import {Evaluator} from './evaluate.js'
import {add, changeBy, itemOf, needsPython} from './operations.js'
import {readStatements, type Statement, splitAt, type Token} from './tokens.js'

export interface Place {
  file: string
  line: number
}

const opensBlock = /^(?:if|elif|else|for|while|try|except|finally|with)$/
const namesIn = (tokens: Token[]): string[] =>
  tokens.flatMap(({kind, text}) => (kind === 'word' ? [text] : []))

/** The names that files of Python assign, as far as reading them tells. Nothing is run. */
export class ConfigFiles {
  readonly paths = new Set<string>()
  readonly values = new Map<string, unknown>()
  /** Where each name was last assigned. */
  readonly places = new Map<string, Place>()
  /** Where a name gets a value, or a part of one, that only Python can tell. */
  readonly unknown = new Map<string, Place>()

  /** `given` are the values to go on with where the file's need Python. */
  constructor(private readonly given: Readonly<Record<string, unknown>>) {}

  read(file: string): void {
    if (this.paths.has(file)) return
    this.paths.add(file)
    let isInDefinition = false
    for (const {line, indent, tokens} of parse(file)) {
      const first = tokens[0]?.text ?? ''
      if (indent === 0) isInDefinition = /^(?:async|class|def)$/.test(first)
      if (isInDefinition) continue
      const isBlock = opensBlock.test(first)
      const own = isBlock ? tokens.slice(tokens.findIndex(({text}) => text === ':') + 1) : tokens
      this.run(own, {file, line}, indent === 0 && !isBlock)
    }
  }

  /** A statement in a block is not certain to run. */
  private run(tokens: Token[], place: Place, isCertain: boolean): void {
    const [first, second] = tokens
    if (first?.text === 'from') {
      this.runImport(tokens, place, isCertain)
      return
    }
    if (first?.text === 'del') {
      if (isCertain && tokens.length === 2) this.values.delete(second?.text ?? '')
      else for (const name of namesIn(tokens)) this.giveUp(name, place)
      return
    }

    const at = tokens.findIndex(({kind, text}) => kind === 'mark' && /^[-+*/%&|^]+=$/.test(text))
    const sides = splitAt('=', tokens)
    if (at !== -1) {
      this.assign(tokens.slice(0, at), place, isCertain, (evaluator, old) =>
        tokens[at]?.text === '+='
          ? add(old(), evaluator.value(tokens.slice(at + 1)))
          : needsPython()
      )
    } else if (sides.length > 1) {
      const value = sides.pop() ?? []
      for (const side of sides) {
        const [target = []] = splitAt(':', side)
        this.assign(target, place, isCertain, (evaluator) => evaluator.value(value))
      }
    } else if (tokens.at(-3)?.text === '.' && tokens.at(-1)?.text === '(') {
      const [method, call] = tokens.slice(-2) as [Token, Token]
      this.assign(tokens.slice(0, -3), place, isCertain, (evaluator, old) =>
        changeBy(old(), method.text, ...evaluator.parameters(call.inner))
      )
    }
  }

  private runImport(tokens: Token[], place: Place, isCertain: boolean): void {
    const [module = [], imported = []] = splitAt('import', tokens.slice(1))
    const file = join(dirname(place.file), `${namesIn(module).join('/')}.py`)
    if (imported[0]?.text !== '*') {
      for (const name of namesIn(imported.flatMap((token) => [token, ...token.inner]))) {
        if (!this.paths.has(file)) this.giveUp(name, place)
      }
    } else if (isCertain && existsSync(file)) {
      this.read(file)
    } else if (isCertain || existsSync(file)) {
      this.unknown.set(`from ${namesIn(module).join('.')} import *`, place)
    }
  }

  /** `target` is a name, or an item of one, such as `A['b']['c']`. */
  private assign(
    target: Token[],
    place: Place,
    isCertain: boolean,
    compute: (evaluator: Evaluator, old: () => unknown) => unknown
  ): void {
    const [{text: name} = {text: ''}, ...keys] = target
    let isDoubtful = false
    const evaluator = new Evaluator((other) => {
      isDoubtful ||= this.unknown.has(other)
      return this.values.has(other) ? this.values.get(other) : needsPython()
    })
    const update = (old: () => unknown, [key, ...rest]: Token[]): unknown => {
      if (!key) return compute(evaluator, old)
      const holder = old()
      if (key.text !== '[' || !isRecord(holder)) return needsPython()
      const item = String(evaluator.value(key.inner))
      return {...holder, [item]: update(() => itemOf(holder, item), rest)}
    }

    try {
      if (!isCertain || target[0]?.kind !== 'word') needsPython()
      this.values.set(
        name,
        update(() => evaluator.value(target.slice(0, 1)), keys)
      )
      this.places.set(name, place)
      if (evaluator.isPartial || isDoubtful) this.giveUp(name, place)
      else this.unknown.delete(name)
    } catch {
      const all = target[0]?.kind === 'group' ? target[0].inner : target
      for (const each of namesIn(all)) this.giveUp(each, place)
    }
  }

  private giveUp(name: string, place: Place): void {
    const value = Object.hasOwn(this.given, name) ? this.given[name] : undefined
    if (value === undefined) this.unknown.set(name, place)
    else this.values.set(name, value)
  }
}

function parse(file: string): Statement[] {
  try {
    return readStatements(readText(file))
  } catch (error) {
    const {code, line, message} = error as Error & {code?: string; line?: number}
    const reason = code === 'ENOENT' ? 'There is no such file' : message
    throw new Error(`loadBlog: ${file}${line ? `:${line}` : ''}: ${reason}`, {cause: error})
  }
}
