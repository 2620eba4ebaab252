import {dirname, join, relative, sep} from 'node:path'
import type {SitePlugin} from '@pymd/site'

/** A site that has moved may have pages of Starlight's own, which `nav` and links can name. */
export function astroPages(): SitePlugin {
  return {
    name: 'astro-page-names',
    priority: {files: 1000},
    files(files, {config, exists, list}) {
      const folders = [dirname(config.path), config.root].map((up) => join(up, 'src/content/docs'))
      const folder = folders.find(exists)
      for (const path of folder ? list(folder) : []) {
        if (!folder || !/\.mdx?$/.test(path) || files.get(path)) continue
        // As a static file, it is a target whose syntax and anchors are not ours to judge.
        const sourcePath = join(folder, path)
        const {outputPath} = files.locate(path.replace(/x$/, ''))
        const file = files.add({path, sourcePath, outputPath})
        for (const from of [config.docsDir, dirname(config.path)]) {
          files.alias(relative(from, sourcePath).replaceAll(sep, '/'), file)
        }
      }
    }
  }
}
