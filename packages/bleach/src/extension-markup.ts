// Written by `pnpm generate`, from the `about.markup` of each extension.

/** The tags that the extensions write, each with its attributes. */
export const extensionMarkup: Readonly<Record<string, string>> = {
  a: 'href name',
  abbr: '',
  code: '',
  dd: '',
  del: '',
  div: 'style',
  dl: '',
  dt: '',
  img: 'alt src',
  ins: '',
  kbd: '',
  mark: '',
  ol: 'start',
  p: '',
  path: 'd fill-rule',
  pre: '',
  span: 'data-linenos',
  sub: '',
  sup: '',
  svg: 'viewBox xmlns',
  table: '',
  tbody: '',
  td: 'align style',
  th: 'align colspan style',
  thead: '',
  tr: ''
}
