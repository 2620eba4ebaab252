import {join, resolve} from 'node:path'
import {isSafeOutputPath, walkFolders} from '@pymd/site'
import {isRecord} from '@pymd/util'
import type {Config} from '../config.js'
import {report} from '../messages.js'
import {isMarkdown, stemOf} from './locate.js'
import {exclusionsFor, matcherFor} from './patterns.js'
import type {FileSource, SourceFiles} from './source-files.js'

/** Add all files in `docs_dir`, in MkDocs' order: a folder's index, its other files, its folders. */
export function findFiles(config: Config, files: SourceFiles): void {
  const {docsDir} = files.config
  const isExcluded = exclusionsFor(config.text('exclude_docs'))
  const isDraft = matcherFor(config.text('draft_docs'))
  const rank = (path: string): number => (stemOf(path) === 'index' ? 0 : 1)
  const complain = (path: string, reason: string): void => {
    if (!path || !isExcluded(path)) reportUnreadable(config, join(docsDir, path), reason)
  }

  for (const folder of walkFolders(docsDir, complain)) {
    // A site's own project may lie among its pages, with thousands of files that nothing can want.
    folder.folders = folder.folders.filter(
      (path) => !(/(?:^|\/)(?:node_modules|\.git)$/.test(path) && isExcluded(`${path}/-`))
    )
    const byOutput = new Map<string, FileSource>()
    for (const path of folder.files.sort((a, b) => rank(a) - rank(b))) {
      const found = {path, sourcePath: join(docsDir, path)}
      const file = isMarkdown(path) ? files.addPage(found) : files.add(found)
      file.status = isExcluded(path) ? 'excluded' : isDraft(path) ? 'draft' : 'included'
      const rival = byOutput.get(file.outputPath)
      if (rival && file.status !== 'included') {
        files.remove(file)
        continue
      }
      if (rival?.status === 'included') warnOfRival(config, rival, file, 'left out')
      if (rival) files.remove(rival)
      byOutput.set(file.outputPath, file)
    }
  }
}

/** What MkDocs takes for a part of the theme itself, and does not publish. */
const themeOnly = /^(?:\.|locales\/|mkdocs_theme\.yml$)|readme|\.(?:html|pyc?)$/i

/** Add the static files of `theme.custom_dir`, and give that folder. Those of `docs_dir` win. */
export function findThemeFiles(config: Config, files: SourceFiles): string | undefined {
  const {theme} = config.settings
  if (!isRecord(theme) || typeof theme.custom_dir !== 'string') return undefined
  const root = resolve(config.path, '..', theme.custom_dir)
  const templates = ['sitemap.xml', theme.static_templates].flat()
  const complain = (path: string, reason: string): void => {
    if (path) reportUnreadable(config, join(root, path), reason)
    else config.warn(['theme', 'custom_dir'], 'missing-folder', `${root} is not a folder`)
  }

  for (const folder of walkFolders(root, complain)) {
    folder.folders = folder.folders.filter((path) => !path.startsWith('.'))
    for (const path of folder.files) {
      if (themeOnly.test(path) || isMarkdown(path) || templates.includes(path)) continue
      if (!files.get(path)) files.add({path, sourcePath: join(root, path)})
    }
  }
  return root
}

/** Once plugins have moved them, warn of files that cannot go where they are meant to. */
export function checkOutputPaths(config: Config, files: SourceFiles): void {
  const writers = new Map<string, FileSource>()
  for (const file of files.all().filter(({status}) => status === 'included')) {
    const rival = writers.get(file.outputPath)
    // MkDocs keeps both `a.md` and `a/index.md`, and writes the second over the first.
    if (rival) warnOfRival(config, rival, file, 'hidden')
    writers.set(file.outputPath, file)
    if (isSafeOutputPath(file.outputPath)) continue
    const reason = `It is left out, since \`${file.outputPath}\` is not inside the output folder`
    const problem = {level: 'warn', ruleId: 'outside-output', reason, loss: 'pages'} as const
    report(config.messages, problem, {file: file.place})
  }
}

function warnOfRival(config: Config, loser: FileSource, winner: FileSource, outcome: string): void {
  const reason = `It is ${outcome}, since \`${winner.path}\` has the same URL`
  report(config.messages, {level: 'warn', ruleId: 'same-url', reason}, {file: loser.place})
}

function reportUnreadable(config: Config, file: string, reason: string): void {
  report(config.messages, {level: 'error', ruleId: 'unreadable', reason}, {file})
}
