import type {SiteContext, SourceFile, SourcePage} from '@pymd/site'
import {
  type Notebook,
  parseMarkdownNotebook,
  parseNotebook,
  parseScript
} from '@pymd/site/notebooks'
import {isRecord} from '@pymd/util'

/** The notebook that a file holds, if it is of a kind that can. A bad one throws an error. */
export function readNotebook(
  file: SourceFile,
  path: string,
  context: SiteContext
): Notebook | undefined {
  if (path.endsWith('.ipynb')) return parseNotebook(context.read(path))
  if (path.endsWith('.py')) return parseScript(context.read(path))
  if (!file.isPage) return undefined

  // Markdown is a notebook only if its header names a kernel for Python.
  const {meta, body} = file as SourcePage
  const {kernelspec} = isRecord(meta.jupyter) ? meta.jupyter : meta
  const isNotebook = isRecord(kernelspec) && kernelspec.language === 'python'
  return isNotebook ? parseMarkdownNotebook(body) : undefined
}
