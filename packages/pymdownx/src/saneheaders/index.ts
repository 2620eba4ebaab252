import {addExtensions, definePlugin} from '@pymd/util'
import {type Options, schema} from './options.js'
import {saneheaders} from './syntax.js'

export type {Options}
export {saneheaders, schema}

/** Read a line as a heading only if a space follows its hashes. */
export const remarkSaneheaders = definePlugin<Options>('remarkSaneheaders', schema, (processor) => {
  addExtensions(processor, {syntax: saneheaders()})
  return undefined
})

export default remarkSaneheaders
