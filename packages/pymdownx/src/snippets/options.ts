import {type Check, is, isRecord, type Optional, type Schema} from '@pymd/util'
import {type Files, librarySchema} from '@pymd/util/files'

export interface Settings {
  /** The folders to look in, in order, or single files (default: `['.']`). */
  basePath: string | readonly string[]
  /** Read nothing outside `basePath`, through links either (default: `true`). */
  restrictBasePath: boolean
  /** Where relative paths in `basePath` start (default: the file's `cwd`, the working folder). */
  cwd?: string
  /** Files to use in place of the disk. */
  files?: Files
  /** The encoding of the files on disk (default: `'utf-8'`). */
  encoding: string
  /** Make a missing file or section an error (default: `false`). */
  checkPaths: boolean
  /** Snippets to put at the end of every page (default: `[]`). */
  autoAppend: readonly string[]
  /** Remove the common indentation of selected lines and sections (default: `false`). */
  dedentSubsections: boolean
  /** Nothing is ever downloaded. This only changes the warning for a URL (default: `false`). */
  urlDownload: boolean
}

/** The reference's options for downloads, which have no effect. */
interface DownloadSettings {
  urlMaxSize: number
  urlTimeout: number
  urlRequestHeaders: Readonly<Record<string, unknown>>
  maxRetries: number
  backoffFactor: number
}

export type Options = Optional<Settings & DownloadSettings>

export const defaults: Settings = {
  basePath: ['.'],
  restrictBasePath: true,
  encoding: 'utf-8',
  checkPaths: false,
  autoAppend: [],
  dedentSubsections: false,
  urlDownload: false
}

const number: Check = {accepts: 'a number', test: (value) => typeof value === 'number'}

export const schema: Schema<Options> = {
  basePath: is.either(is.string, is.listOf(is.string)),
  restrictBasePath: is.boolean,
  ...librarySchema,
  checkPaths: is.boolean,
  autoAppend: is.listOf(is.string),
  dedentSubsections: is.boolean,
  urlDownload: is.boolean,
  urlMaxSize: number,
  urlTimeout: number,
  urlRequestHeaders: {accepts: 'an object', test: isRecord},
  maxRetries: number,
  backoffFactor: number
}
