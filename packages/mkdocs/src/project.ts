// `mkdocs.yml` does not say where its project starts, nor from which folder MkDocs was run.
import {existsSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, resolve} from 'node:path'
import {isInside, type SiteConfig} from '@pymd/site'

/** Folders that hold a project's documentation or its configuration, and not the project. */
const innerFolder = /^(?:docs?|documentation|\.?conf(?:ig)?|mkdocs)$/

/** The repository's root, or else the nearest folder that holds the configuration and the pages. */
export function findRoot(configPath: string, docsDir: string): string {
  const folders = ancestorsOf(dirname(configPath))
  const repository = folders.find((folder) => existsSync(join(folder, '.git')))
  if (repository) return repository
  const isInner = innerFolder.test(basename(dirname(configPath)))
  const [own = '', parent = own] = folders
  return isInner || (!isInside(own, docsDir) && isInside(parent, docsDir)) ? parent : own
}

/** Let snippets be found from each folder where MkDocs may have been run, the nearest first. */
export function widenSnippetPaths({extensionConfigs, path, root}: SiteConfig): void {
  const options = extensionConfigs['pymdownx.snippets']
  if (!options) return
  const above = ancestorsOf(dirname(path))
    .slice(1)
    .filter((folder) => isInside(root, folder))
  if (above.length === 0) return
  const given = [options.base_path ?? '.'].flat()
  const further = above.flatMap((folder) =>
    given.flatMap((base) =>
      typeof base === 'string' && !isAbsolute(base) ? resolve(folder, base) : []
    )
  )
  options.base_path = [...given, ...further.filter((base) => isInside(root, base))]
}

/** Let the extensions for `{!file!}` read the whole project, and no more. */
export function confineIncludes({extensionConfigs, root}: SiteConfig): void {
  for (const name of ['markdown_include.include', 'markdown_include_variants', 'mdx_include']) {
    const options = extensionConfigs[name]
    if (options) options.root = root
  }
}

/** A folder, and those above it. */
function ancestorsOf(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestorsOf(dirname(folder))]
}
