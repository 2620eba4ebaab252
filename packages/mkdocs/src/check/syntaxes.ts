// The syntax of well-known plugins and extensions that we do not have, which stays text here.
import type {SiteMessage} from '../messages.js'

export interface Syntax {
  /** The plugins and extensions that read it. */
  reader: RegExp
  /** How a use of it starts. */
  start: RegExp
  /** Whether it is a fence, or is replaced before Markdown is read, and so is found in code. */
  worksInCode?: true
  /** Whether its readers do nothing else, so that a site without a use of it loses nothing. */
  isAll?: true
}

/** A syntax that a site has, with the message that says that its reader is left out. */
export type InUse = Omit<Syntax, 'reader'> & {cause: SiteMessage}

/** The opening of a fence, of which `info` matches the language and what follows. */
export function fence(info: string): Pick<Syntax, 'start' | 'worksInCode'> {
  const start = new RegExp(`(?<=^[\\s>]{0,16})(?:\`{3,}|~{3,}) ?(?:\\{ ?\\.)?(?:${info})`)
  return {start, worksInCode: true}
}

export const syntaxes: Syntax[] = [
  {reader: /^mkdocs[-_](?:click|typer)/, start: /::: *mkdocs-(?:click|typer)/, isAll: true},
  {reader: /^(?:mkautodoc|mkapi|mkdoxy)/, start: /(?<=^\s{0,16}#{0,6} ?)::: ?[\w./]/},
  {reader: /^table-reader$/, start: /\{\{ *(?:pd_)?read_/, worksInCode: true, isAll: true},
  {reader: /macros|jinja/, start: /\{[{%]/, worksInCode: true},
  {reader: /^git-authors/, start: /\{\{ *git_\w*authors/, worksInCode: true},
  {reader: /^codeinclude$/, start: /<!-- ?codeinclude/, isAll: true},
  {reader: /^markdown-exec$/, ...fence('\\w.*\\bexec=|(?:tree|pyodide)\\b')},
  {reader: /plantuml|kroki/, ...fence('plantuml|p?uml|kroki-')},
  {reader: /^d2$/, ...fence('d2\\b')},
  {reader: /^markmap$/, ...fence('markmap\\b')},
  {reader: /^mkdocs-(?:video|audio)$/, start: /!\[type:(?:video|audio)\]/},
  {reader: /^termynal$/, start: /<!-- *termynal/},
  {reader: /gfm.admonition|github.admonitions|alerts/, start: /\[![A-Za-z]+\]/, isAll: true},
  {reader: /ezlinks|obsidian/, start: /!?\[\[/},
  {reader: /swagger|redoc/, start: /<(?:swagger-ui|redoc)\b|!!swagger/, isAll: true},
  {reader: /^neoteroi/, start: /\[OAD\(|::(?:cards|gantt|spantable|timeline)\b/},
  {reader: /^bibtex$/, start: /\[@\w|\\(?:full_)?bibliography/}
]

/** Files that only a plugin makes sense of. */
export const fileKinds = [{reader: /^(?:mknotebooks|ipynb)$/, path: /\.ipynb$/}]
