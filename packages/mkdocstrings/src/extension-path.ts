import {fileURLToPath} from 'node:url'

// This module stays beside the entry, so that the path also holds in the bundle.
export const extensionPath = fileURLToPath(new URL('../python/pymd_dump.py', import.meta.url))
