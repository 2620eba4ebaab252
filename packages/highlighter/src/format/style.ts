/** The colours that `noclasses` writes inline. */
export interface Style {
  /** The colour behind the block. */
  background?: string
  /** The colour behind the lines of `hlLines`. */
  highlight?: string
  /** CSS for line numbers. */
  lineNumbers?: string
  /** CSS for the line numbers of `linenospecial`. */
  specialLineNumbers?: string
  /** CSS by Pygments' class names, several to a key if spaces part them; `text` for all others. */
  tokens: Record<string, string>
}
