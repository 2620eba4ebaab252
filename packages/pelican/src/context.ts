import type {Addresses} from './addresses.js'
import type {Converter} from './converter.js'
import type {Messages} from './messages.js'
import type {Metadata} from './metadata.js'
import type {Settings} from './settings/types.js'

/** What all steps of loading one blog share. */
export interface Context {
  /** `PATH`, made absolute. */
  folder: string
  /** The project's folders. No static file comes from elsewhere. */
  roots: string[]
  settings: Settings
  addresses: Addresses
  converter: Converter
  messages: Messages
  metadataOf(path: string): Metadata
}
