import {posix} from 'node:path'
import type {SiteContext, SourceFile, SourcePage} from '@pymd/site'
import {type Cell, type Notebook, notebookToTree} from '@pymd/site/notebooks'
import type {Paragraph, Root} from 'mdast'
import {titleOfName} from '../../pages/titles.js'
import {encodeSegment} from '../../urls.js'
import {nameHeadings} from './headings.js'
import {keepLinksAsWritten} from './links.js'
import type {Settings} from './options.js'

const requirejs = 'https://cdnjs.cloudflare.com/ajax/libs/require.js/2.1.10/require.min.js'

export interface NotebookPage {
  tree: Root
  hasOwnTitle: boolean
}

/** Make a page of a notebook's file, and publish its images beside it. */
export function addNotebook(
  file: SourceFile,
  notebook: Notebook,
  settings: Settings,
  context: SiteContext
): NotebookPage {
  const {files} = context
  const {path, sourcePath = '', status} = file
  const {dir, name, base} = posix.parse(path)
  const images = new Set<string>()
  const losses = new Set<string>()

  const tree = notebookToTree(notebook, {
    ...settings.display,
    warn: (reason) => losses.add(reason),
    saveImage(image, bytes) {
      files.add({path: posix.join(dir, `${name}_files`, image), bytes}).status = status
      const url = `${encodeSegment(name)}_files/${image}`
      images.add(url)
      return url
    }
  })
  const title = nameHeadings(tree, settings.tocDepth)
  keepLinksAsWritten(tree, images)

  const page = file.isPage
    ? (file as SourcePage)
    : files.addPage({
        path,
        sourcePath,
        text: '',
        outputPath: files.locate(posix.join(dir, `${name}.md`)).outputPath
      })
  page.status = status
  const hasOwnTitle = title !== undefined && !settings.ignoreH1Titles
  page.title = hasOwnTitle ? title : page.url === '' ? 'Home' : titleOfName(name)

  if (settings.includeRequirejs && notebook.cells.some(usesRequirejs)) {
    tree.children.unshift({type: 'html', value: `<script src="${requirejs}"></script>`})
  }
  if (settings.includeSource) {
    const outputPath = posix.join(posix.dirname(page.outputPath), base)
    files.add({path: posix.join(dir, `${name}_files`, base), sourcePath, outputPath}).status =
      status
    tree.children.push(downloadLink(`${encodeSegment(name)}_files/${encodeSegment(base)}`, base))
  }

  for (const reason of losses) {
    context.report({ruleId: 'notebook-output', reason, loss: 'content', file: sourcePath})
  }
  if (settings.wasExecuted(sourcePath) && wasNeverRun(notebook)) {
    context.report({
      ruleId: 'notebook-not-run',
      reason: 'The notebook stores no outputs, and `execute` is not supported',
      advice:
        'Store them before the build, with `jupyter nbconvert --execute --to notebook --inplace`.',
      loss: 'content',
      file: sourcePath
    })
  }
  return {tree, hasOwnTitle}
}

function usesRequirejs({outputs}: Cell): boolean {
  return outputs.some(({data}) =>
    ['text/html', 'application/javascript'].some((type) => data.get(type)?.includes('require'))
  )
}

function wasNeverRun({cells}: Notebook): boolean {
  const code = cells.filter(({type, source}) => type === 'code' && source.trim())
  return (
    code.length > 0 && code.every(({count, outputs}) => count === undefined && outputs.length === 0)
  )
}

/** The original leaves this link to the theme. It shows the file's name, which needs no translation. */
function downloadLink(url: string, name: string): Paragraph {
  return {
    type: 'paragraph',
    data: {hProperties: {className: ['notebook-source']}},
    children: [
      {
        type: 'link',
        url,
        data: {hProperties: {download: true}},
        children: [{type: 'text', value: name}]
      }
    ]
  }
}
