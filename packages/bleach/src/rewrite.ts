import {checkOptions, type DualPlugin, definePlugin, type Limits, type Schema} from '@pymd/util'
import type {Parents, Root} from 'hast'
import {htmlTagNames} from 'html-tag-names'
import {keepRoot} from './apply-policy.js'
import {contentOf} from './elements.js'
import {checkHtml, checkTree} from './input.js'
import type {LinkifyOptions} from './options.js'
import {isRaw, parse} from './parse.js'
import {serialize} from './serialize.js'
import {toHast} from './to-hast.js'
import {lowerCaseSet} from './words.js'

/** Makes, from options, a function that changes a tree without raw nodes in place. */
export type Rewriter<Options> = (options: Options) => (tree: Root) => void

type ReadOptions = Limits & Pick<LinkifyOptions, 'recognizedTags'>

const knownTags = new Set(htmlTagNames)
const customElement = /^[a-z][a-z\d]*-[\w.-]*$/

/** A rewriter as a plugin. Raw HTML is parsed first, as links can start and end in it. */
export function rewritePlugin<Options extends ReadOptions>(
  name: string,
  schema: Schema<Options>,
  rewriter: Rewriter<Options>
): DualPlugin<Options, Root> {
  return definePlugin<Options, Root>(name, schema, (_, options) => {
    const rewrite = rewriter(options)
    return (tree, file) => {
      checkTree(name, tree, options, file)
      const result = hasRaw(tree) ? keepRoot(tree, read(tree, options)) : tree
      rewrite(result)
      return result
    }
  })
}

/** A rewriter as a function on pieces of HTML. */
export function htmlRewriter<Options extends ReadOptions>(
  name: string,
  schema: Schema<Options>,
  rewriter: Rewriter<Options>,
  options: Readonly<Options> | null | undefined
): (html: string) => string {
  const checked = checkOptions(name, schema, options)
  const rewrite = rewriter(checked)
  return (html) => {
    checkHtml(name, html, checked)
    const tree = read(html, checked)
    rewrite(tree)
    return serialize(tree)
  }
}

/** Parse without sanitizing. What is no element, such as `<String>`, is text, as in Bleach. */
function read(input: Root | string, {maxDepth, maxLength, recognizedTags}: ReadOptions): Root {
  const recognized = recognizedTags && lowerCaseSet(recognizedTags)
  const allowsTag = recognized ? (name: string) => recognized.has(name) : isElementName
  const rules = {allowsTag, strip: false, stripComments: false, maxDepth, maxLength}
  return toHast(parse(input, rules), rules)
}

function isElementName(name: string, inForeignContent: boolean): boolean {
  return inForeignContent || knownTags.has(name) || customElement.test(name)
}

function hasRaw(parent: Parents): boolean {
  return contentOf(parent).children.some((node) =>
    'children' in node ? hasRaw(node) : isRaw(node)
  )
}
