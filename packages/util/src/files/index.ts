// What plugins need to bring other files into a page. Only in Node does this import the disk.
export {decoderFor} from './encoding.js'
export type {Files} from './file-system.js'
export {type IncludedFile, Library, type LibrarySettings, librarySchema} from './library.js'
