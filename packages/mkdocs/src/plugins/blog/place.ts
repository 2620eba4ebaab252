import {posix} from 'node:path'
import type {PluginContext, SiteContext, SourceFile, SourcePage} from '@pymd/site'
import type {Settings} from './options.js'

/** Where a blog's files come from and where they go, in the language that is being loaded. */
export interface Place {
  /** The blog's first page. */
  index: SourcePage
  isPost(page: SourcePage): boolean
  /** `post_dir` is in no URL of an image or a download. Files of HTML and data stay where they are. */
  moveMedia(file: SourceFile): void
  /** The source path of a page such as `archive/2024.md`, given from `blog_dir`. */
  sourcePath(path: string): string
  /** Where a file is published, given its path from `blog_dir`. */
  outputPath(path: string): string
}

/** The `blog_dir` of each instance of the plugin. */
export function blogFolders({once}: PluginContext): Set<string> {
  return once('blog folders', () => new Set())
}

/** Find the blog's first page, or make one. A blog may be missing from some languages. */
export function findPlace({blogDir, postDir}: Settings, context: SiteContext): Place | undefined {
  const {files, config} = context
  // With a folder for each language, a page stands in for those at its path in the other folders.
  const locales = new Set(config.languages.map(({locale}) => locale))
  const neutral = (path: string): string =>
    path.replace(/^([^/]+)(?:\/|$)/, (all, folder: string) => (locales.has(folder) ? '' : all))
  const folder = neutral(blogDir) || '.'
  const posts = posix.join(neutral(postDir), '/').replace(/^\.?\//, '')

  const root = decodeURI(config.language?.url ?? '')
  const sourcePath = (path: string): string => posix.join(blogDir, path)
  const outputPath = (path: string): string =>
    root + files.locate(posix.join(folder, path)).outputPath

  // A blog in a language's folder is that language's. The default one's serves those without any.
  const owner = [config.language, config.languages[0]]
    .map((language) => posix.join(language?.locale ?? '', folder))
    .find((path) => blogFolders(context).has(path))
  if (folder !== blogDir && owner !== blogDir) return undefined

  const path = sourcePath('index.md')
  const output = outputPath('index.md')
  const written = files.pages().find((page) => page.outputPath === output)

  return {
    index: written ?? files.addPage({path, outputPath: output, text: '# Blog\n'}),
    isPost: (page) => neutral(page.path).startsWith(posts),
    moveMedia(file) {
      // A file without a translation is published once, outside the languages' URLs.
      const prefix = file.outputPath.startsWith(root) ? root : ''
      const rest = file.outputPath.slice(prefix.length)
      if (file.isPage || !rest.startsWith(posts) || /\.(?:html?|json|xml)$/.test(rest)) return
      file.outputPath = prefix + posix.join(folder, rest.slice(posts.length))
    },
    sourcePath,
    outputPath
  }
}
