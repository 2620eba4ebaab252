/// <reference types="node" />
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {readText} from '@pymd/site'
import type {Notebook} from '@pymd/site/notebooks'
import type {Context} from './context.js'
import type {Converted} from './converter.js'
import type {Settings} from './settings/types.js'
import {notebookPlugin} from './settings/unsupported.js'

/** Whether the blog had pelican-jupyter make articles of its notebooks. */
export function readsNotebooks({MARKUP, PLUGINS}: Settings): boolean {
  return (
    [MARKUP].flat().includes('ipynb') || (PLUGINS ?? []).some((name) => notebookPlugin.test(name))
  )
}

/** Convert a notebook with the outputs that it stores. Its images become `data:` URLs. */
export async function convertNotebook(path: string, context: Context): Promise<Converted> {
  const {notebookToTree, parseNotebook} = await import('@pymd/site/notebooks')
  const sourcePath = join(context.folder, path)
  const notebook = parseNotebook(readText(sourcePath))
  const header = takeHeader(notebook, sourcePath, context.settings)
  const tree = notebookToTree(notebook, {
    warn: (reason) => context.messages.warn('notebook-output', reason, path),
    saveImage(name, bytes) {
      const type = name.replace(/.*\./, '').replace('svg', 'svg+xml').replace('jpg', 'jpeg')
      return `data:image/${type};base64,${Buffer.from(bytes).toString('base64')}`
    }
  })
  return context.converter.convert(header, path, tree)
}

/** The header is in a file beside the notebook, in its first cell, or in its metadata. */
function takeHeader({cells, metadata}: Notebook, path: string, settings: Settings): string {
  const beside = [path.replace(/ipynb$/, 'nbdata'), `${path}-meta`].find(existsSync)
  if (beside) return readText(beside)
  if (settings.IPYNB_MARKUP_USE_FIRST_CELL || settings.IPYNB_USE_METACELL) {
    const lines = cells.shift()?.source.match(/\S.*/g) ?? []
    return lines.map((line) => line.replace(/^#+ */, 'title: ').replace(/^[-*+] +/, '')).join('\n')
  }
  return Object.entries(metadata)
    .map(([key, value]) => [key, [value].flat()] as const)
    .filter(([key, values]) => /^\w+$/.test(key) && values.every((one) => typeof one === 'string'))
    .map(([key, values]) => `${key}: ${values.join(', ').replace(/\s+/g, ' ')}`)
    .join('\n')
}
