import {existsSync, readFileSync, statSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {parseMkdocsYaml} from '@pymd/markdown'
import {isInside, type PluginContext, readText, type SiteConfig, walkFolders} from '@pymd/site'

export type Reader = Omit<PluginContext, 'config' | 'options' | 'report' | 'once'>

/** A plugin's way to the disk. `onUse` hears of each absolute path that the site now depends on. */
export function reader(config: SiteConfig, onUse: (path: string) => void): Reader {
  const absolute = (path: string): string => resolve(dirname(config.path), path)
  const isAllowed = (path: string): boolean =>
    isInside(config.root, path) || isInside(config.docsDir, path)

  function open(given: string): string {
    const path = absolute(given)
    if (!isAllowed(path)) throw new Error(`\`${given}\` is outside the project, ${config.root}`)
    onUse(path)
    return path
  }

  function openFile(given: string): string {
    const path = open(given)
    const stats = statSync(path, {throwIfNoEntry: false})
    // Reading a named pipe could wait forever.
    if (stats?.isFile()) return path
    throw new Error(`\`${given}\` ${stats ? 'is not a regular file' : 'does not exist'}`)
  }

  return {
    exists: (path) => isAllowed(absolute(path)) && existsSync(open(path)),
    read: (path) => readText(openFile(path)),
    readBytes: (path) => readFileSync(openFile(path)),
    readYaml: (path) => parseMkdocsYaml(readText(openFile(path)), {env: config.env}),
    watch: (path) => onUse(absolute(path)),
    list(given, enters = () => true) {
      const paths: string[] = []
      for (const folder of walkFolders(open(given), () => {})) {
        folder.folders = folder.folders.filter((path) => enters(path))
        for (const path of folder.files) paths.push(path)
      }
      return paths.sort()
    }
  }
}
