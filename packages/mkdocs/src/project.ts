// `mkdocs.yml` does not say where its project starts, nor from which folder MkDocs was run.
import {existsSync} from 'node:fs'
import {homedir, tmpdir} from 'node:os'
import {basename, dirname, isAbsolute, join, resolve} from 'node:path'
import {isInside, type SiteConfig} from '@pymd/site'

/** Folders that hold a project's documentation or its configuration, and not the project. */
const innerFolder = /^(?:docs?|documentation|\.?conf(?:ig)?|mkdocs)$/

/** Files that stand in a project's root, and so mark it where there is no repository. */
const rootFiles = [
  ...['pyproject.toml', 'setup.py', 'package.json', 'Cargo.toml', 'go.mod'],
  ...['CHANGELOG.md', 'CONTRIBUTING.md', 'LICENSE', 'LICENSE.md']
]

/** The repository's root, or else the configuration's folder, or the one above if that is the project. */
export function findRoot(configPath: string, docsDir: string): string {
  const repository = repositoryOf(dirname(configPath))
  if (repository) return repository
  const [own = '', parent = own] = ancestorsOf(dirname(configPath))
  const isInner = innerFolder.test(basename(own)) || (isProject(parent) && !isProject(own))
  return isInner || (!isInside(own, docsDir) && isInside(parent, docsDir)) ? parent : own
}

/** The root of the git repository that holds a folder. */
export function repositoryOf(folder: string): string | undefined {
  return ancestorsOf(folder).find((one) => existsSync(join(one, '.git')))
}

/** A stray file in a home folder must not open all of that folder. */
function isProject(folder: string): boolean {
  const isShared = dirname(folder) === folder || folder === homedir() || folder === tmpdir()
  return !isShared && rootFiles.some((name) => existsSync(join(folder, name)))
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

/** Take out of `auto_append` the files that are not there, and get them. Each page would warn of them. */
export function dropMissingAppendices({extensionConfigs, path}: SiteConfig): string[] {
  const options = extensionConfigs['pymdownx.snippets']
  if (!Array.isArray(options?.auto_append) || options.check_paths) return []
  const bases = [options.base_path ?? '.'].flat().map((base) => resolve(path, '..', String(base)))
  const isMissing = (name: unknown): name is string =>
    typeof name === 'string' &&
    !name.includes(':') &&
    !bases.some((base) => existsSync(resolve(base, name)) || base.endsWith(name))
  const missing = options.auto_append.filter(isMissing)
  options.auto_append = options.auto_append.filter((name) => !missing.includes(name))
  return missing
}

/** A folder, and those above it. */
function ancestorsOf(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestorsOf(dirname(folder))]
}
