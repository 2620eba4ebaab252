// Written by `pnpm generate`, from the `about.markup` of each extension.

/** The tags that the extensions write, each with its attributes. */
export const extensionMarkup: Readonly<Record<string, string>> = {
  abbr: '',
  dd: '',
  div: '',
  dl: '',
  dt: '',
  ol: 'start',
  span: '',
  sup: '',
  table: '',
  tbody: '',
  td: 'align style',
  th: 'align style',
  thead: '',
  tr: ''
}
