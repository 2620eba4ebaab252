import {type DualPlugin, definePlugin, markSanitized} from '@pymd/util'
import type {ElementContent, Parents, Root, RootContent} from 'hast'
import {applyPolicy, keepRoot} from './apply-policy.js'
import {containerTags, contentOf} from './elements.js'
import {guardTest} from './guards.js'
import {checkTree} from './input.js'
import {type SafeModeOptions, safeModeSchema} from './options.js'
import {isRaw} from './parse.js'
import type {Policy} from './policy.js'
import {scriptFreePolicy} from './script-free-policy.js'
import {sanitizeToc} from './toc.js'
import {pymdWhitelist} from './whitelists.js'

/** Take raw HTML out of a document, and whatever can run script out of the rest. */
export const rehypeSafeMode: DualPlugin<SafeModeOptions, Root> = definePlugin<
  SafeModeOptions,
  Root
>('rehypeSafeMode', safeModeSchema, (processor, options) => {
  markSanitized(processor)
  const {mode = 'replace', replacementText = '[HTML_REMOVED]', ...limits} = options
  const replacement = mode === 'replace' ? replacementText : ''
  const policy = scriptFreePolicy(mode !== 'escape', limits)
  // In a string, raw tags look like generated ones: keep those that Markdown could have made.
  const tocPolicy: Policy = {
    ...policy,
    allowsTag: (name) => pymdWhitelist.tags.includes(name),
    passesGuards: guardTest(pymdWhitelist.guards)
  }

  return (tree, file) => {
    checkTree('rehypeSafeMode', tree, limits, file)
    replaceRaw(tree, (html) => (mode === 'escape' ? html : replacement))
    const result = keepRoot(tree, applyPolicy(tree, policy))
    sanitizeToc(file, (html) => applyPolicy(html, tocPolicy))
    return result
  }
})

function replaceRaw(parent: Parents, toText: (html: string) => string): void {
  const content = contentOf(parent)
  const nodes = content.children.filter((node) => node.type !== 'text' || node.value)

  content.children = nodes.map((node, index): RootContent => {
    if ('children' in node) replaceRaw(node, toText)
    const raw: {type: string} = node
    if (!isRaw(raw)) return node

    const text: ElementContent = {type: 'text', value: toText(raw.value)}
    if (!text.value || !isBlock(parent, nodes, index)) return text
    return {type: 'element', tagName: 'p', properties: {}, children: [text]}
  })
}

/** `remark-rehype` puts each block on a line of its own, which tells it from inline HTML. */
function isBlock(parent: Parents, nodes: RootContent[], index: number): boolean {
  if (parent.type === 'root') return true
  const {tagName} = parent
  const holdsBlocks = containerTags.has(tagName) ? tagName !== 'pre' : /^(dd|li)$/.test(tagName)
  return holdsBlocks && isLineBreak(nodes[index - 1]) && isLineBreak(nodes[index + 1])
}

function isLineBreak(node: RootContent | undefined): boolean {
  return node?.type === 'text' && node.value === '\n'
}
