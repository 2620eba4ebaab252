import {addExtensionsLast, addSteps, definePlugin, stepPriority} from '@pymd/util'
import {magiclinkFromMarkdown} from './from-markdown.js'
import {type Options, resolveOptions, schema} from './options.js'
import {magiclink} from './syntax.js'
import {magiclinkToMarkdown} from './to-markdown.js'
import {presentLinks} from './transform.js'

export type {Magiclink} from './nodes.js'
export type {CustomProvider} from './options.js'
export type {Target} from './target.js'
export type {Options}
export {magiclink, magiclinkFromMarkdown, magiclinkToMarkdown, schema}

/** Link bare URLs and mail addresses, and shorthands such as `#1` and `@user`. */
export const remarkMagiclink = definePlugin<Options>(
  'remarkMagiclink',
  schema,
  (processor, options) => {
    const settings = resolveOptions(options)
    addExtensionsLast(processor, {
      syntax: magiclink(options),
      fromMarkdown: magiclinkFromMarkdown(),
      toMarkdown: magiclinkToMarkdown()
    })
    const changesLinks =
      settings.hideProtocol ||
      settings.repoUrlShortener ||
      settings.repoUrlShorthand ||
      settings.socialUrlShortener ||
      settings.socialUrlShorthand
    return changesLinks
      ? addSteps(processor, {
          name: 'magiclink',
          priority: stepPriority.magiclink,
          run: presentLinks(settings)
        })
      : undefined
  }
)

export default remarkMagiclink
