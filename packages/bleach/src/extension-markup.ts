// Written by `pnpm generate`, from the `about.markup` of each extension.

/** The tags that the extensions write, each with its attributes. */
export const extensionMarkup: Readonly<Record<string, string>> = {
  a: 'href name',
  abbr: '',
  code: '',
  dd: '',
  del: '',
  div: '',
  dl: '',
  dt: '',
  ins: '',
  mark: '',
  ol: 'start',
  pre: '',
  span: 'data-linenos',
  sub: '',
  sup: '',
  table: '',
  tbody: '',
  td: 'align style',
  th: 'align colspan style',
  thead: '',
  tr: ''
}
