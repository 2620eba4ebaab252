import {type Extension, Markdown, type Options} from '@pymd/markdown'
import type {Messages} from './messages.js'
import type {Settings} from './settings.js'

/** The converter that `MARKDOWN` asks for. What needs Python is left out with a warning. */
export function createMarkdown(
  {MARKDOWN, TYPOGRIFY, PLUGINS}: Settings,
  messages: Messages
): Markdown {
  const {extensions = [], extension_configs: configs = {}, ...rest} = MARKDOWN
  for (const name of PLUGINS ?? [])
    messages.warn('unsupported-plugin', `Plugin \`${name}\` is not run`)
  if (TYPOGRIFY) {
    const reason =
      '`TYPOGRIFY` gives only the quotes, dashes and ellipses of the `smarty` extension'
    messages.warn('unsupported-setting', reason)
  }

  const wanted = [...new Set([...extensions, ...Object.keys(configs)])]
  const unknown = wanted.filter(isUnknown)
  for (const name of unknown) {
    messages.warn(
      'unsupported-extension',
      `Extension \`${name}\` is not supported, and is left out`
    )
  }

  return new Markdown({
    ...(rest as Options),
    extensions: [
      ...wanted.filter((each) => !unknown.includes(each)),
      'meta',
      ...(TYPOGRIFY ? ['smarty'] : [])
    ],
    extension_configs: Object.entries(configs).filter(([name]) => !unknown.includes(name))
  })
}

function isUnknown(extension: Extension): boolean {
  if (typeof extension !== 'string') return false
  try {
    new Markdown({extensions: [extension]})
    return false
  } catch (error) {
    return error instanceof TypeError && error.message.includes('unknown extension')
  }
}
