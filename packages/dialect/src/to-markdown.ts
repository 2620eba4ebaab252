import {
  aroundRoot,
  codeFormToMarkdown,
  encodeCharacter,
  escapeRegExp,
  keepTagsOnTheirLines,
  literalsToMarkdown,
  matchAt,
  protectReferences,
  spanHandler
} from '@pymd/util'
import type {Definition, ImageReference, Link, LinkReference} from 'mdast'
import type {Options as Extension, Handle, State} from 'mdast-util-to-markdown'
import {escapable} from './inline/escape.js'
import {type Options, resolveOptions, type Settings} from './options.js'
import {listToMarkdown} from './serialize/list.js'
import {withDefinitionsOutside} from './serialize/outside.js'
import {
  joinAdjacent,
  restoreTabs,
  typedCode,
  typedDefinition,
  typedImage,
  typedResource
} from './serialize/typed-markup.js'
import {keepTypedText} from './serialize/typed-text.js'

/** An extension for `mdast-util-to-markdown` that writes what the dialect reads back the same. */
export function dialectToMarkdown(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  const root = aroundRoot('dialect', (state, write, tree) => {
    adapt(state, settings)
    keepTypedText(state, tree)
    const text = withDefinitionsOutside(state, write)
    return settings.tabs ? restoreTabs(text, state, settings.tabLength) : text
  })

  return {
    extensions: [root, literalsToMarkdown(), codeFormToMarkdown()],
    handlers: {
      // These are met only where another plugin has taken their container away.
      blockBoundary: () => '',
      looseParagraph: (node, _, state, info) => state.containerFlow(node, info),
      ...(settings.lists && {list: listToMarkdown}),
      ...(settings.links && {definition: preferring(typedDefinition, definition)}),
      ...(settings.escapes && {break: () => '  \n'}),
      ...(settings.emphasis && {emphasis: spanHandler('*', 1), strong: spanHandler('*', 2)})
    },
    join: settings.html ? [joinAdjacent] : [],
    unsafe: [
      {character: '"', inConstruct: 'destinationRaw'},
      {character: "'", inConstruct: 'destinationRaw'}
    ]
  }
}

const referenceRest = /\\?#?[a-zA-Z\d]+;/y

/** Change what all handlers share, those of other plugins too. */
function adapt(state: State, settings: Settings): void {
  const {containerPhrasing, handlers, safe} = state
  const {link} = handlers
  const canEscape = new RegExp(`[${escapeRegExp(escapable).replace('-', '\\-')}]`)
  state.pymdTabLength = settings.tabLength
  if (settings.escapes) state.pymdEscapable = canEscape

  state.safe = (value, config) => {
    // A label must match its definition's letter for letter.
    if (settings.links && state.stack.at(-1) === 'reference') return value ?? ''
    // Unlike CommonMark, the dialect keeps the indentation of a paragraph's later lines.
    const result = safe.call(state, value, config).replaceAll('\n&#x20;', '\n ')
    if (!settings.escapes) return result
    return result.replace(/\\([!-/:-@[-`{-~])/g, (escaped, character: string, at: number) => {
      if (canEscape.test(character)) return escaped
      // In `R&D` or `?a=1&b=2`, an ampersand starts no reference.
      const isPlain = character === '&' && !matchAt(referenceRest, result, at + escaped.length)
      return isPlain ? character : encodeCharacter(character)
    })
  }

  if (settings.html) {
    state.containerPhrasing = (parent, info) =>
      containerPhrasing.call(state, keepTagsOnTheirLines(parent, state), info)
  }

  if (settings.code) handlers.inlineCode = preferring(typedCode, handlers.inlineCode)
  if (!settings.links) return

  handlers.image = preferring(typedImage, handlers.image)
  handlers.imageReference = preferring(typedImage, unambiguous(handlers.imageReference))
  handlers.linkReference = unambiguous(handlers.linkReference)
  const linkOrAutolink: Handle = (node: Link, parent, _, info) => {
    if (node.data?.autolink) return `<${protectReferences(node.url.replace(/^mailto:/, ''))}>`
    const resource = typedResource(node, state)
    if (!resource) return link(node, parent, state, info)
    return `[${state.containerPhrasing(node, {...info, before: '[', after: ']'})}${resource}`
  }
  state.options.resourceLink = true
  handlers.link = Object.assign(linkOrAutolink, {peek: () => '['})
}

/** A handler that writes a node as it was typed, if it can. */
function preferring<Node>(typed: (node: Node, state: State) => string | undefined, handle: Handle) {
  const write: Handle = (node, parent, state, info) =>
    typed(node, state) ?? handle(node, parent, state, info)
  return Object.assign(write, handle)
}

/** After a shortcut and one space, a bracket would be read as the shortcut's label. */
function unambiguous(write: Handle): Handle {
  return (node: ImageReference | LinkReference, parent, state, info) => {
    const next = parent?.children[(state.indexStack.at(-1) ?? 0) + 1]
    const isAmbiguous =
      node.referenceType === 'shortcut' && next?.type === 'text' && /^\s$/.test(next.value)
    return write(isAmbiguous ? {...node, referenceType: 'collapsed'} : node, parent, state, info)
  }
}

// Backslashes mean nothing in a definition.
function definition(node: Definition): string {
  const {label, identifier} = node
  const {url, title} = node.data?.superseded ?? node
  const destination = protectReferences(url).replace(/[\s<>]/g, encodeCharacter) || '<>'
  const suffix = title ? ` "${protectReferences(title).replace(/\n/g, encodeCharacter)}"` : ''
  return `[${label ?? identifier}]: ${destination}${suffix}`
}
