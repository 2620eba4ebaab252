export interface Notebook {
  /** The language of its code cells, such as `python`. */
  language: string
  metadata: Record<string, unknown>
  cells: Cell[]
}

export interface Cell {
  type: 'markdown' | 'code' | 'raw'
  source: string
  tags: string[]
  /** The number in the prompt of a code cell that was run. */
  count?: number | undefined
  outputs: CellOutput[]
  /** The images of a Markdown cell, by name and then by media type. */
  attachments?: ReadonlyMap<string, ReadonlyMap<string, string>> | undefined
  /** The media type of a raw cell. */
  format?: string | undefined
}

export interface CellOutput {
  kind: 'result' | 'stdout' | 'stderr' | 'error'
  /** Its forms by media type. Images but SVG are in base64. */
  data: ReadonlyMap<string, string>
  tags: string[]
  /** The size at which an image is shown. */
  width?: number | undefined
  height?: number | undefined
}

export interface NotebookOptions {
  /** Publish an image of the notebook, and give its URL. `name` is made from its content. */
  saveImage(name: string, bytes: Uint8Array): string
  /** Gets each reason why an output is not shown as Jupyter shows it. */
  warn?(reason: string): void
  /** Whether code is shown (default: `true`). */
  showInput?: boolean | undefined
  /** Whether the numbers of the prompts are kept (default: `true`). */
  showPrompts?: boolean | undefined
  /** Further classes for the element around a cell's code. */
  inputClasses?: readonly string[] | undefined
  /** The tags that hide a cell, its code, all its outputs, or one output. */
  hidingTags?:
    | Partial<Record<'cell' | 'input' | 'outputs' | 'output', readonly string[]>>
    | undefined
}
