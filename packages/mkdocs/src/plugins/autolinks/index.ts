import type {SitePlugin, SourceFile} from '@pymd/site'
import {bareLinkEdits, indexByName, ownFiles} from './bare-links.js'

/** `mkdocs-autolinks-plugin`: a link needs only the name of a file, and not its folder. */
export function autolinks(): SitePlugin {
  let byName: Map<string, SourceFile> | undefined
  return {
    name: 'autolinks',
    config: (_, {options}) => options.allow([]),
    // Titles may have been read while files were still being added.
    nav(nav) {
      byName = undefined
      return nav
    },
    markdown(text, context) {
      // Of two files with one name, the first wins.
      byName ??= indexByName(ownFiles(context.files, context.config.docsDir).reverse())
      return bareLinkEdits(text, byName, context.linkTo)
    }
  }
}
