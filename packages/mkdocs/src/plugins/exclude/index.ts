import type {SitePlugin} from '@pymd/site'
import {readOptions} from './options.js'

/** `mkdocs-exclude`: the files that match a pattern are not a part of the site. */
export function exclude(): SitePlugin {
  return {
    name: 'exclude',
    files(files, {options}) {
      const patterns = readOptions(options)
      for (const file of files.all()) {
        if (patterns.some((pattern) => file.path.search(pattern) === 0)) files.remove(file)
      }
    }
  }
}
