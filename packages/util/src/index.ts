export {Block, BlockQueue, type LineTest, takeIndentedNote} from './dialect/block.js'
export {codeSpanRule} from './dialect/code-span.js'
export {startsOfMarkers} from './dialect/line-starts.js'
export {
  countSpaces,
  dedent,
  endOfLine,
  type Island,
  isEscaped,
  isIndented,
  islandMarker,
  type Line,
  lineEnd,
  runStart,
  sliceLine,
  trimLine
} from './dialect/lines.js'
export type {ListStyle} from './dialect/list-style.js'
export type {PhrasingScan} from './dialect/phrasing-scan.js'
export {isQuoted, unquote} from './dialect/quote.js'
export {wholeInRow} from './dialect/rows.js'
export {
  type BlockParser,
  type BlockRule,
  type BlockState,
  type DialectRules,
  dialectRules,
  type FenceSearch,
  type InlineRule,
  type InlineScan
} from './dialect/rules.js'
export {type AttributeInfo, attributeInfo} from './grammar/attribute-info.js'
export {type Attribute, parseAttributeList, toProperties} from './grammar/attributes.js'
export {BacktickRuns} from './grammar/backticks.js'
export {Cursor} from './grammar/cursor.js'
export {
  characterReference,
  decodeReferences,
  encodeCharacter,
  escapeAttribute,
  escapedSize,
  escapeText,
  protectReferences
} from './grammar/entities.js'
export {
  type CodeFields,
  codeFormFromMarkdown,
  type FenceInfo,
  fenceInfoText,
  type HighlightedCode,
  keepTabs,
  parseFenceInfo,
  parseLineList
} from './grammar/fence-info.js'
export {escapeRegExp, Finder, floorIndex, indicesOf, matchAt} from './grammar/finder.js'
export {
  blockLevelTags,
  type HtmlAttribute,
  HtmlScanner,
  type HtmlToken
} from './grammar/html-scanner.js'
export {normalizeText, slugify, slugifyUnicode} from './grammar/slug.js'
export {
  isSlugifyOption,
  type Slugify,
  type SlugifyOption,
  type SlugSettings,
  slugifyFunctions,
  slugSchema,
  toSlugify
} from './grammar/slug-option.js'
export {readTitledLine, spellClasses, type TitledLine} from './grammar/titled-line.js'
export {type IndentedContainer, indentedContainer} from './micromark/indented-container.js'
export {
  type Content,
  type LineReader,
  lineConstruct,
  type Piece
} from './micromark/line-construct.js'
export type {About, FromKeywords, PythonFunctions} from './plugin/about.js'
export {elementCost, growBudget, RepeatBudget} from './plugin/budget.js'
export {plainUse, takeLaterUses, withCallForm} from './plugin/call-form.js'
export {
  addExtensions,
  addExtensionsLast,
  type Extensions,
  isForeignConstruct,
  nodesFromMarkdown
} from './plugin/extensions.js'
export {type PymdData, pymdData, type TocToken, type WikilinkUse} from './plugin/file-data.js'
export {normalizeHeader, normalizeHeaderLines} from './plugin/header-values.js'
export {hostFrontMatter, watchHostHeader} from './plugin/host-header.js'
export {checkLimit, defaultLimits, LimitError, type Limits, limitsSchema} from './plugin/limits.js'
export {
  type Check,
  checkOptions,
  describeValue,
  guardFields,
  is,
  isRecord,
  type Optional,
  optionHints,
  type Schema,
  withDefaults
} from './plugin/options.js'
export {type DualPlugin, definePlugin, isOwnPlugin} from './plugin/plugin.js'
export {blockPriority, inlinePriority, rewriterPriority, stepPriority} from './plugin/priorities.js'
export {isSanitized, markSanitized} from './plugin/sanitized.js'
export {addSteps, type Step, surveyedRun} from './plugin/steps.js'
export {
  type Trigger,
  type TriggeredTransform,
  textHas,
  textMatches,
  withTrigger
} from './plugin/trigger.js'
export {useLast} from './plugin/use-last.js'
export {aroundRoot, type RootHook} from './serialize/around-root.js'
export {codeFormToMarkdown, writeCode} from './serialize/code.js'
export {
  indentedToMarkdown,
  titledToMarkdown,
  titleToMarkdown
} from './serialize/indented-to-markdown.js'
export {keepTagsOnTheirLines} from './serialize/inline-html.js'
export {readBackFormatted} from './serialize/read-back.js'
export {type Callout, type CalloutTitle, calloutNodes, calloutToMarkdown} from './shapes/callout.js'
export {calloutConstruct} from './shapes/callout-construct.js'
export type {Container, ContainerOpening, PlaceContainer} from './shapes/container.js'
export {
  containerConstruct,
  containerEnd,
  hasDialect,
  openingTokenizer,
  titlePieces
} from './shapes/container-construct.js'
export {appendOpening, containerRules} from './shapes/container-rule.js'
export {containerSyntax} from './shapes/container-syntax.js'
export type {Leaf, LeafMatch, LeafReader, LeafText} from './shapes/leaf.js'
export {leafConstruct} from './shapes/leaf-construct.js'
export {leafRule, leafSyntax} from './shapes/leaf-syntax.js'
export {TokenizedText} from './shapes/leaf-text.js'
export {spelledToMarkdown} from './shapes/leaf-to-markdown.js'
export {spanExtension, spanFromMarkdown} from './shapes/span.js'
export {SpanMatcher} from './shapes/span-matcher.js'
export {findSpanPairs, type SpanPair} from './shapes/span-pairs.js'
export {type FoundSpan, readSpans, type SpanPass, type SpanStretch} from './shapes/span-reader.js'
export {resolveSpans} from './shapes/span-resolver.js'
export {spanRules} from './shapes/span-rule.js'
export {
  beside,
  createSpanNode,
  type Delimiter,
  emphasisNodes,
  loneRuns,
  type SpanContent,
  type SpanForm,
  type SpanLeg,
  type SpanNode,
  type SpanSyntax,
  spanForm
} from './shapes/span-syntax.js'
export {spanHandler, spanToMarkdown} from './shapes/span-to-markdown.js'
export {type Edit, EditedText, type Range, relocate} from './text/edits.js'
export {Points} from './text/points.js'
export {addRewriter, type Rewrite, type Rewriter, withoutNewHeader} from './text/rewrite.js'
export {printable, printableJson, replaceControls} from './text/terminal.js'
export {keepVerbatim, rangeOf, verbatimToMarkdown} from './text/verbatim.js'
export {
  type Admonition,
  type AdmonitionTitle,
  admonitionNode,
  admonitionTitleNode
} from './tree/admonition.js'
export {cleanAstroHeadings} from './tree/astro-headings.js'
export type {CommentContent} from './tree/comment.js'
export {headingText, isOutsideHeadingText, stripTags} from './tree/heading-text.js'
export {layoutStep, type TightListItem} from './tree/layout.js'
export {type LazyContent, lazyElement, unreadHtml} from './tree/lazy-element.js'
export {
  literalsFromMarkdown,
  literalsToMarkdown,
  markLiteral,
  markTyped,
  maskCharacter,
  maskLiterals,
  spellText
} from './tree/literals.js'
export {type Marks, marksOf, type Typed, textCopier} from './tree/marks.js'
export {locateInText, splitText} from './tree/split-text.js'
export type {Survey} from './tree/survey.js'
export {isAutolink, type TextRun, textRuns, wordCharacter} from './tree/text-runs.js'
export {
  classProperties,
  eachBlockParent,
  eachNode,
  eachParent,
  eachUnlessPlain,
  element,
  holdsText,
  setProperties,
  type ToHastOptions
} from './tree/tree.js'
export {UniqueIds} from './tree/unique-ids.js'
export {
  type BlockBoundary,
  dissolveUnwrapped,
  isUnwrapped,
  type LooseParagraph,
  restoreUnwrapped
} from './tree/unwrapped.js'
