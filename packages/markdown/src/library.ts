export {
  type Attribute,
  cleanAttributes,
  cleanTags,
  commonStyles,
  defaultAttributes,
  defaultProtocols,
  defaultStyles,
  defaultTags,
  type Link,
  type LinkCallback,
  linkCallbacks,
  linkProtocols,
  linkTlds,
  pymdWhitelist,
  ValidationError
} from '@pymd/rehype-bleach'
export {parseMeta} from '@pymd/remark-meta'
export {LimitError, type PymdData, slugify, slugifyUnicode, type TocToken} from '@pymd/util'
export {extensionNames} from './api/all-modules.js'
export {Cleaner, type CleanOptions, clean, delinkify, Linker, linkify} from './api/bleach.js'
export {Markdown, markdown, markdownFromFile} from './api/markdown.js'
export {remarkPymd, remarkPymd as default} from './api/remark-pymd.js'
export {entriesOf, mapOf} from './config/key-order.js'
export type {MkdocsOptions} from './config/markdown-options.js'
export {
  type MkdocsConfig,
  type MkdocsSettings,
  parseMkdocsConfig,
  parseMkdocsYaml,
  readMkdocsConfig,
  readMkdocsSettings
} from './config/mkdocs.js'
export {isWholeFloat} from './config/whole-floats.js'
export {type FrontMatter, splitFrontMatter} from './extensions/front-matter/header.js'
export type {FileOptions, InputStream, OutputStream} from './files/types.js'
export type {
  Extension,
  ExtensionConfig,
  ExtensionConfigs,
  Options,
  PresetOptions
} from './options/schema.js'
