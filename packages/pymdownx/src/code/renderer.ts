import {
  formatInline,
  guessLanguage,
  Highlighter,
  type Language,
  plainText,
  pygmentsLanguage,
  type Token
} from '@pymd/highlighter'
import {element, elementCost, RepeatBudget} from '@pymd/util'
import type {Element} from 'hast'
import type {Literal} from 'mdast'
import type {VFile} from 'vfile'
import {type CodeBlock, firstLineNumber} from './block.js'
import {propertiesOf} from './element.js'
import {resolveAlias, titleOf} from './language.js'
import type {HighlightSettings} from './settings.js'

interface Tokenized {
  lines: Token[][]
  language: Language
  /** The class of the language, if one is wanted. */
  className: string
}

function numbersIn(ranges: NonNullable<CodeBlock['marked']>): number[] {
  const numbers: number[] = []
  for (const [first, last] of ranges) for (let at = first; at <= last; at++) numbers.push(at)
  return numbers
}

/** Makes the elements for the code of one document. */
export class CodeRenderer {
  private readonly highlighter: Highlighter
  private readonly budget: RepeatBudget

  /** `source` names the plugin in messages. */
  constructor(
    private readonly settings: HighlightSettings,
    private readonly file: VFile,
    private readonly source: string
  ) {
    this.highlighter = new Highlighter(file, source)
    this.budget = new RepeatBudget(file, source, 'further code is not highlighted')
  }

  block(node: Literal, block: CodeBlock): Element {
    const {settings} = this
    const name = block.language || settings.defaultLang
    // Even an empty block gets these elements, and a table around its numbers.
    const start = firstLineNumber(block, settings.linenums)
    const frame = elementCost * (start === undefined ? 4 : 12)
    if (!settings.usePygments || !this.budget.allows(frame, node)) {
      return this.plainBlock(node, name, block)
    }

    const {lines, language, className} = this.tokenize(node, name, 'block')
    const [, step = 1, special = settings.linenumsSpecial] = block.numbers ?? []
    const style = settings.linenumsStyle
    const hasLineIds = block.number !== undefined
    const idsFor = (prefix: string): string =>
      prefix && hasLineIds ? `${prefix}-${block.id || block.number}` : ''

    const wrapper = this.highlighter.formatBlock(node, lines, {
      cssClass: settings.cssClass,
      noclasses: settings.noclasses,
      pygmentsStyle: settings.pygmentsStyle,
      filename: titleOf(block, language, settings),
      hlLines: numbersIn(block.marked ?? []),
      linenums: start !== undefined && (style === 'pymdownx.inline' ? 'table' : style),
      linenostart: start ?? 1,
      linenostep: Math.max(1, step),
      linenospecial: Math.max(0, special),
      linespans: idsFor(settings.lineSpans),
      lineanchors: idsFor(settings.lineAnchors || (settings.anchorLinenums ? '__codelineno' : '')),
      anchorlinenos: settings.anchorLinenums && hasLineIds,
      guardNumbers: true
    })
    const classes = [className, ...(block.classes ?? []), settings.cssClass]
    const data = block.attributes?.filter(([attribute]) => attribute.startsWith('data-'))
    Object.assign(wrapper.properties, propertiesOf(block.id, classes, data))
    return wrapper
  }

  inline(node: Literal, given: string): Element {
    const {cssClass, defaultLang, languagePrefix, useHost, usePygments} = this.settings
    const name = given || defaultLang
    if (useHost || !usePygments) {
      const properties = propertiesOf('', [name && languagePrefix + name, cssClass])
      return element('code', properties, [node.value])
    }

    const {lines, className} = this.tokenize(node, name, 'inline')
    const {noclasses, pygmentsStyle} = this.settings
    const children = formatInline(lines, {noclasses, pygmentsStyle})
    return element('code', propertiesOf('', [className, cssClass]), children)
  }

  /** The markup that a highlighter in the browser looks for. */
  private plainBlock(node: Literal, name: string, block: CodeBlock): Element {
    const {codeAttrOnPre, cssClass, languagePrefix} = this.settings
    const classes = [name && languagePrefix + name, codeAttrOnPre ? cssClass : '']
    const own = propertiesOf(block.id, [...classes, ...(block.classes ?? [])], block.attributes)
    return codeAttrOnPre
      ? element('pre', own, [element('code', {}, [node.value])])
      : element('pre', propertiesOf('', [cssClass]), [element('code', own, [node.value])])
  }

  private tokenize(node: Literal, name: string, kind: 'block' | 'inline'): Tokenized {
    const {settings} = this
    const {language: named, options} = resolveAlias(name, settings)
    if (name && !named) {
      const origin = {place: node.position, ruleId: 'unknown-language', source: this.source}
      this.file.info(`Unknown language \`${name}\``, origin)
    }

    const guesses = settings.guessLang === true || settings.guessLang === kind
    const language =
      named ??
      (guesses ? guessLanguage(node.value) : undefined) ??
      pygmentsLanguage(settings.defaultLang) ??
      plainText
    const stripnl = kind === 'inline' || settings.stripnl
    return {
      lines: this.highlighter.tokenize(node, node.value, language, {stripnl, ...options}),
      language,
      className: settings.pygmentsLangClass
        ? settings.languagePrefix + (named ? name : language.name)
        : ''
    }
  }
}
