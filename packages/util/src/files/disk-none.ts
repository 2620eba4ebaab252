import type {FileSystem} from './file-system.js'

/** There is no disk outside Node. */
export const disk: FileSystem | undefined = undefined
