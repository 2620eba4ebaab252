import {join, posix} from 'node:path'
import {type Extension, Markdown} from '@pymd/markdown'
import type {SiteContext} from '@pymd/site'
import type {Root} from 'mdast'
import {reportInvalid} from '../nav-files/settings-file.js'
import type {Item} from './items.js'
import type {Options} from './options.js'
import {readList} from './read-list.js'

/** Gives the list of a folder, if it has one. Each is read once. */
export function listFinder(
  options: Options,
  context: SiteContext
): (folder: string) => Item[] | undefined {
  const {files, config, read, report} = context
  const parse = listParser(options)
  const lists = new Map<string, Item[] | undefined>()
  return (folder) => {
    if (!lists.has(folder)) lists.set(folder, readAt(posix.join(folder, options.navFile)))
    return lists.get(folder)
  }

  function readAt(path: string): Item[] | undefined {
    const {sourcePath} = files.get(path) ?? {}
    const file = sourcePath ?? join(config.docsDir, path)
    try {
      const text = sourcePath ? read(sourcePath) : files.page(path)?.body
      return text ? readList({text, file}, parse, report) : undefined
    } catch (error) {
      reportInvalid(error, {file}, context)
      return undefined
    }
  }
}

/** The site's own extensions have no say in a list, so that `:smile:` in a title stays as it is. */
function listParser({extensions, tabLength}: Options): (text: string) => Root {
  let parsed: Root
  const keepTree = () => (tree: Root) => {
    parsed = tree
  }
  const markdown = new Markdown({extensions: [...(extensions as Extension[]), keepTree], tabLength})
  return (text) => {
    parsed = {type: 'root', children: []}
    markdown.convert(text)
    return parsed
  }
}
