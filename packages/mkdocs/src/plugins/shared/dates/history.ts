import {existsSync, realpathSync} from 'node:fs'
import {relative, sep} from 'node:path'
import {isInside, type PluginContext, type SiteContext, type SourceFile} from '@pymd/site'
import {reasonOf} from '../../../messages.js'
import {repositoryOf} from '../../../project.js'
import {type Change, readLog} from './git-log.js'

/** What git knows of a site's pages. Each list starts with the latest change. */
export interface History {
  /** With `follows`, the changes under the file's earlier names too. */
  of(file: SourceFile, follows?: boolean): Change[]
  /** The changes to anything in `docs_dir`. */
  ofSite(): Change[]
}

export interface HistoryOptions {
  /** Whether to read all of the repository, to find where pages were before `docs_dir`. */
  isWhole?: boolean
  /** The level of the message if the history is missing or cut short. */
  level?: 'warn' | 'info'
}

/** Run git once for all pages, plugins and languages. If that fails, say so and give nothing. */
export async function readHistory(
  context: SiteContext,
  {isWhole = false, level = 'warn'}: HistoryOptions = {}
): Promise<History | undefined> {
  const complain = (ruleId: string, reason: string, advice: string): undefined =>
    context.once('git message', () => {
      context.report({level, ruleId, reason, advice, loss: 'looks'})
      return undefined
    })
  const docsDir = realpathSync(context.config.docsDir)
  const root = repositoryOf(docsDir)
  if (!root) {
    const reason = 'The site is not in a git repository, so its pages have no dates from git'
    return complain('no-git-history', reason, 'Build it from a clone.')
  }

  const inRepository = (path: string): string => relative(root, path).replaceAll(sep, '/')
  const folder = inRepository(docsDir)
  const isInDocs = (path: string): boolean => !folder || path.startsWith(`${folder}/`)
  const pathOf = ({sourcePath}: SourceFile): string =>
    sourcePath && existsSync(sourcePath) ? inRepository(realpathSync.native(sourcePath)) : ''
  // A page can be a link to a file elsewhere in the repository, such as its README.
  const elsewhere = context.files
    .pages()
    .map(pathOf)
    .filter((path) => path && !isInDocs(path) && isInside(root, path))

  try {
    const log = await sharedLog(root, isWhole || !folder ? [] : [folder, ...elsewhere], context)
    if (log.changes.some(({commit}) => commit.isBoundary)) {
      const reason = 'The repository is a shallow clone, so pages may seem newer than they are'
      const advice = 'Run `git fetch --unshallow`, or set `fetch-depth: 0` in GitHub Actions.'
      complain('shallow-clone', reason, advice)
    }
    return {
      of: (file, follows) => (follows ? log.followed : log.byPath).get(pathOf(file)) ?? [],
      ofSite: () => log.changes.filter(({path}) => isInDocs(path))
    }
  } catch (error) {
    const cause = (error as {stderr?: string}).stderr?.split('\n')[0] || reasonOf(error)
    const reason = `Running git failed, so the pages have no dates from it: ${cause}`
    return complain('no-git-history', reason, `Check that \`git log\` works in ${root}.`)
  }
}

interface Log {
  changes: Change[]
  byPath: Map<string, Change[]>
  /** By the path that each file has now. */
  followed: Map<string, Change[]>
}

/** The log of the whole repository, once it is read, serves for any of its paths. */
function sharedLog(root: string, paths: string[], context: PluginContext): Promise<Log> {
  const logs = context.once('git logs', () => new Map<string, Promise<Log>>())
  const key = paths.join('\0')
  const log = logs.get('') ?? logs.get(key) ?? readLog(root, paths).then(indexLog)
  logs.set(key, log)
  return log
}

function indexLog(changes: Change[]): Log {
  const log: Log = {changes, byPath: new Map(), followed: new Map()}
  const currentPaths = new Map<string, string>()
  for (const change of changes) {
    const current = currentPaths.get(change.path) ?? change.path
    append(log.byPath, change.path, change)
    append(log.followed, current, change)
    if (change.oldPath) currentPaths.set(change.oldPath, current)
  }
  return log
}

function append(lists: Map<string, Change[]>, key: string, change: Change): void {
  const list = lists.get(key)
  if (list) list.push(change)
  else lists.set(key, [change])
}
