export {clean, createSanitizer, rehypeBleach, rehypeBleach as default} from './bleach.js'
export {delinkify, rehypeDelinkify} from './delinkify.js'
export {ValidationError} from './domains.js'
export {linkify, rehypeLinkify} from './linkify.js'
export type {
  AttributeFilter,
  AttributeRule,
  BleachOptions,
  DelinkifyOptions,
  LinkifyOptions,
  SafeModeOptions
} from './options.js'
export {bleachSchema} from './options.js'
export {rehypeSafeMode} from './safe-mode.js'
export {
  type AttributeLists,
  defaultAttributes,
  defaultProtocols,
  defaultStyles,
  defaultTags,
  pymdWhitelist,
  type Whitelist
} from './whitelists.js'
