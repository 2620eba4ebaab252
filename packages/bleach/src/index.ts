export {Cleaner, clean, createSanitizer, rehypeBleach, rehypeBleach as default} from './bleach.js'
export {type Link, type LinkCallback, linkCallbacks} from './callbacks.js'
export {delinkify, rehypeDelinkify} from './delinkify.js'
export {ValidationError} from './domains.js'
export {linkProtocols, linkTlds} from './link-lists.js'
export {Linker, linkify, rehypeLinkify} from './linkify.js'
export type {
  Attribute,
  AttributeFilter,
  AttributeRule,
  BleachOptions,
  DelinkifyOptions,
  LinkifyOptions,
  SafeModeOptions
} from './options.js'
export {bleachSchema} from './options.js'
export {rehypeSafeMode} from './safe-mode.js'
export {pymdSanitizeSchema} from './schema.js'
export {
  type AttributeLists,
  cleanAttributes,
  cleanTags,
  commonStyles,
  defaultAttributes,
  defaultProtocols,
  defaultStyles,
  defaultTags,
  pymdWhitelist,
  type Whitelist
} from './whitelists.js'
