export {parseNotebook} from './parse-ipynb.js'
export {parseMarkdownNotebook, parseScript} from './parse-text.js'
export {notebookToTree} from './to-tree.js'
export type {Cell, CellOutput, Notebook, NotebookOptions} from './types.js'
