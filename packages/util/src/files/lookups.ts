import type {VFile} from 'vfile'
import type {FileSystem} from './file-system.js'

/** A disk that notes where a page looks. A file that appears at such a path may change the page. */
export function notingLookups(system: FileSystem, page: VFile): FileSystem {
  return {
    ...system,
    find(path) {
      page.data.pymdLookups ??= []
      if (page.data.pymdLookups !== 'elsewhere') page.data.pymdLookups.push(path)
      return system.find(path)
    }
  }
}
