import {addExtensionsLast, addSteps, definePlugin, isSanitized, stepPriority} from '@pymd/util'
import {emojiFromMarkdown} from './from-markdown.js'
import {createLookup} from './lookup.js'
import {type Options, resolveOptions, schema} from './options.js'
import {emoji, emojiSyntax} from './syntax.js'
import {emojiToMarkdown} from './to-markdown.js'
import {drawEmoji} from './transform.js'

export type {Emoji} from './nodes.js'
export type {
  EmojiEntry,
  EmojiGenerator,
  EmojiIndex,
  EmojiUse,
  GeneratorOptions,
  Options
} from './options.js'
export {about} from './options.js'
export {emoji, emojiFromMarkdown, emojiToMarkdown, schema}

/** Turn `:smile:` into an emoji, and `:material-home:` into an icon. */
export const remarkEmoji = definePlugin<Options>('remarkEmoji', schema, (processor, options) => {
  const settings = resolveOptions(options)
  const lookup = createLookup(settings, () => isSanitized(processor))
  addExtensionsLast(processor, {
    syntax: emojiSyntax(settings, lookup),
    fromMarkdown: emojiFromMarkdown(),
    toMarkdown: emojiToMarkdown()
  })
  return addSteps(processor, {
    name: 'emoji',
    priority: stepPriority.emoji,
    hasWork: (survey) => survey.hasNode('emoji'),
    run: (tree, file) => drawEmoji(tree, file, settings, lookup)
  })
})

export default remarkEmoji
