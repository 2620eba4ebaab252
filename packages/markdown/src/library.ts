export {
  defaultAttributes,
  defaultProtocols,
  defaultStyles,
  defaultTags,
  pymdWhitelist,
  ValidationError
} from '@pymd/rehype-bleach'
export {parseMeta} from '@pymd/remark-meta'
export {LimitError, type PymdData, slugify, slugifyUnicode, type TocToken} from '@pymd/util'
export {type CleanOptions, clean, delinkify, linkify} from './bleach.js'
export {
  type MkdocsConfig,
  type MkdocsOptions,
  parseMkdocsConfig,
  readMkdocsConfig
} from './config/mkdocs.js'
export {extensionNames} from './extensions/names.js'
export type {FileOptions, InputStream, OutputStream} from './files/types.js'
export {Markdown, markdown, markdownFromFile} from './markdown.js'
export type {
  Extension,
  ExtensionConfig,
  ExtensionConfigs,
  Options,
  PresetOptions
} from './options.js'
export {remarkPymd, remarkPymd as default} from './preset.js'
