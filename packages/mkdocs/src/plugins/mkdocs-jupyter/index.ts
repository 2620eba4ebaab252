import type {NavNode, SitePlugin} from '@pymd/site'
import {readSettings} from './options.js'
import {addNotebook, type NotebookPage} from './page.js'
import {readNotebook} from './read.js'

/** Jupyter notebooks and Python scripts as pages, with the outputs that they store. */
export function mkdocsJupyter(): SitePlugin {
  const notebooks = new Map<string | undefined, NotebookPage>()

  function useOwnTitles(nodes: NavNode[]): void {
    for (const node of nodes) {
      if (node.type === 'section') useOwnTitles(node.children)
      else if (node.type === 'page' && notebooks.get(node.page.sourcePath)?.hasOwnTitle)
        node.title = null
    }
  }

  return {
    name: 'mkdocs-jupyter',
    priority: {
      // After `exclude`, so that a hidden notebook's images stay hidden.
      files: -10,
      // A notebook's heading wins over a title from any plugin.
      nav: -100,
      tree: 100
    },

    files(files, context) {
      const settings = readSettings(context.options)
      for (const file of files.all()) {
        const {sourcePath, status} = file
        if (!sourcePath || status === 'excluded' || !settings.selects(sourcePath)) continue
        try {
          const notebook = readNotebook(file, sourcePath, context)
          if (notebook) notebooks.set(sourcePath, addNotebook(file, notebook, settings, context))
        } catch (error) {
          const {message, line} = error as Error & {line?: number}
          const reason = `The notebook is left out. ${message}`
          const place = {file: sourcePath, line}
          context.report({
            level: 'error',
            ruleId: 'invalid-notebook',
            reason,
            loss: 'pages',
            ...place
          })
          files.remove(file)
        }
      }
    },

    nav(nav) {
      useOwnTitles(nav)
      return nav
    },

    tree(tree, {page}) {
      const notebook = notebooks.get(page.sourcePath)
      if (notebook) tree.children = structuredClone(notebook.tree.children)
    }
  }
}
