import {type Extension, Markdown, type Options} from '@pymd/markdown'
import type {Messages} from './messages.js'
import type {Settings} from './settings/types.js'

/** The options that `MARKDOWN` asks for. What needs Python is left out with a warning. */
export function markdownOptions({MARKDOWN, TYPOGRIFY}: Settings, messages: Messages): Options {
  const {extensions = [], extension_configs: configs = {}, ...rest} = MARKDOWN
  const wanted = [...new Set([...extensions, ...Object.keys(configs)])]
  const unknown = wanted.filter(isUnknown)
  for (const name of unknown) {
    const reason = `Extension \`${name}\` is not supported, and is left out`
    messages.atSetting('MARKDOWN', 'unsupported-extension', reason)
  }

  return {
    ...(rest as Options),
    extensions: [
      ...wanted.filter((each) => !unknown.includes(each)),
      'meta',
      ...(TYPOGRIFY ? ['smarty'] : [])
    ],
    extension_configs: Object.entries(configs).filter(([name]) => !unknown.includes(name))
  }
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
