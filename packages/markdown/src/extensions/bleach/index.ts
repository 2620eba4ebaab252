import {defaultTags, rehypeBleach, rehypeSafeMode} from '@pymd/rehype-bleach'
import {eachNode, isRecord, useLast} from '@pymd/util'
import type {Root as HastRoot} from 'hast'
import type {Html, Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {bleachOptions} from '../../api/bleach.js'
import {checkElements} from '../../limits/output.js'
import type {Plan} from '../../options/plan.js'
import {replaceRawHtml} from '../../pipeline/raw-html.js'

export {bleachSchema as schema} from '@pymd/rehype-bleach'

type Sanitize = (tree: HastRoot, file: VFile) => HastRoot

/** Put the sanitizer at the pipeline's very end, and get the step that prepares mdast for it. */
export function attachSanitizer(processor: Processor, plan: Plan): Transformer<Root> {
  const {limits, named, safeMode} = plan
  const bleach = named.has('bleach') && {...limits, ...bleachOptions('bleach', named.get('bleach'))}
  const sanitizers = [
    safeMode && rehypeSafeMode.call(processor, {...limits, ...safeMode}),
    bleach && rehypeBleach.call(processor, bleach)
  ].filter(Boolean) as Sanitize[]
  const markdownTrees = new WeakSet<object>()

  useLast(processor, () => (tree, file) => {
    if (markdownTrees.has(tree) || !isHast(tree)) throw noPlaceError(plan, tree.type)
    // Without the text, as when a tree is run by itself, there is no proportion to keep.
    if (file.value) checkElements(tree, file)
    return sanitizers.reduce((result, sanitize) => sanitize(result, file), tree)
  })

  // By the end, `remark-rehype` may have dropped raw HTML, or `rehype-raw` made elements of it.
  return (tree, file) => {
    markdownTrees.add(tree)
    if (safeMode) {
      const {mode, replacementText} = safeMode
      replaceRawHtml(tree, ({value}) =>
        mode === 'escape' ? value : mode === 'replace' ? replacementText : ''
      )
    } else if (bleach && !passesRawHtml(processor)) {
      const tags = new Set((bleach.tags ?? defaultTags).map((tag) => tag.toLowerCase()))
      if (!bleach.strip) replaceRawHtml(tree, (node) => refusedTag(node, tags))
      if (dropsRawHtml(processor)) warnAboutRawHtml(tree, file)
    }
  }
}

const hastTypes = /^(?:comment|doctype|element|raw|text)$/

function isHast(tree: {type: string}): tree is HastRoot {
  return tree.type === 'root' && (tree as HastRoot).children.every(({type}) => hastTypes.test(type))
}

function noPlaceError({owner, safeMode}: Plan, type: string): Error {
  const [option, plugin] = safeMode ? ['safeMode', 'rehypeSafeMode'] : ['bleach', 'rehypeBleach']
  const advice =
    type === 'Program'
      ? `this pipeline ends in JavaScript, as MDX does. Remove \`${option}\` here, and add \`${plugin}\` from \`@pymd/rehype-bleach\` to \`rehypePlugins\` (which does not make MDX's own syntax safe)`
      : `this pipeline does not end in an HTML tree. Add \`.use(remarkRehype, {allowDangerousHtml: true})\`, or remove \`${option}\` here and add \`${plugin}\` from \`@pymd/rehype-bleach\` where the HTML tree is made`
  return new Error(`${owner}: cannot apply \`${option}\`, because ${advice}`)
}

// Plugins are known by their functions' names. Where a minifier has changed those, the result is
// as safe: it only lacks the warning, and the spelling of refused tags.
function passesRawHtml(processor: Processor): boolean {
  return !dropsRawHtml(processor) && !processor.attachers.some(([{name}]) => name === 'rehypeRaw')
}

function dropsRawHtml(processor: Processor): boolean {
  return processor.attachers.some(
    ([{name}, options]) =>
      name === 'remarkRehype' && !(isRecord(options) && options.allowDangerousHtml)
  )
}

/** A lone tag that the whitelist lacks, such as the one in `List<String>`, as it was typed. */
function refusedTag({value}: Html, tags: ReadonlySet<string>): string | undefined {
  const name = /^<\/?([a-z][^\s/<>]*)(?:[\s/][^<>]*)?>$/i.exec(value)?.[1]
  return name && !tags.has(name.toLowerCase()) ? value : undefined
}

function warnAboutRawHtml(tree: Root, file: VFile): void {
  let first: Html | undefined
  eachNode(tree, (node) => {
    if (node.type === 'html') first ??= node
  })
  if (!first) return
  file.message(
    'Raw HTML is dropped before `bleach` sees it; add `allowDangerousHtml: true` to the options of `remark-rehype`',
    {place: first.position, source: 'remark-pymd', ruleId: 'raw-html-dropped'}
  )
}
