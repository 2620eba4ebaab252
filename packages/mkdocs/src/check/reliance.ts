// The syntax of well-known plugins and extensions, which stays text here.
import {eachNode} from '@pymd/util'
import type {Root} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import {listEntries} from '../listed.js'
import {report} from '../messages.js'
import type {Page, Site} from '../types.js'

interface Syntax {
  /** The plugins and extensions that read it. */
  reader: RegExp
  /** How a use of it starts. */
  start: RegExp
  /** Whether it is replaced before Markdown is read, and so in code too. */
  worksInCode?: true
}

const syntaxes: Syntax[] = [
  {reader: /^mkdocs[-_](?:click|typer)/, start: /::: *mkdocs-(?:click|typer)/},
  {reader: /^(?:mkdocstrings|mkautodoc|mkapi|mkdoxy)/, start: /(?<=^\s{0,16}#{0,6} ?)::: ?[\w./]/},
  {reader: /^(?:autorefs|mkdocstrings)/, start: /\[[^[\]]+\]\[(?:\w+(?:\.\w+)+)?\]/},
  {reader: /^include-markdown$/, start: /\{%\s*(?:include|$)/, worksInCode: true},
  {reader: /^table-reader$/, start: /\{\{ *read_/, worksInCode: true},
  {reader: /macros|markdownextradata|jinja/, start: /\{[{%]/, worksInCode: true},
  {reader: /^git-(?:revision-date|authors)/, start: /\{\{ *git_/, worksInCode: true},
  {reader: /include.variants/, start: /\{\*/, worksInCode: true},
  {reader: /^(?:markdown_include|mdx_include)/, start: /\{!/, worksInCode: true},
  {reader: /^codeinclude$/, start: /<!-- ?codeinclude/},
  {reader: /^markdown-exec$/, start: /(?<=^\s{0,16})(?:```|~~~).*\bexec=/, worksInCode: true},
  {
    reader: /plantuml|kroki/,
    start: /(?<=^\s{0,16})``` ?(?:plantuml|puml|kroki-)/,
    worksInCode: true
  },
  {reader: /callouts|gfm.admonition|github.admonitions|alerts/, start: /\[![A-Za-z]+\]/},
  {reader: /roamlinks|ezlinks|obsidian/, start: /!?\[\[/},
  {reader: /swagger|redoc/, start: /<(?:swagger-ui|redoc)\b|!!swagger/},
  {reader: /^neoteroi/, start: /\[OAD\(|::(?:cards|gantt|spantable|timeline)::/},
  {reader: /(?:^|\/)tags$/, start: /\[TAGS\]|<!-- material\/tags/},
  {reader: /^bibtex$/, start: /\[@\w|\\(?:full_)?bibliography/}
]

/** Files that only a plugin makes sense of. */
const fileKinds = [
  {reader: /^awesome-(?:pages|nav)$/, path: /(?:^|\/)\.(?:pages|nav\.yml)$/},
  {reader: /^literate-nav$/, path: /(?:^|\/)SUMMARY\.md$/},
  {reader: /(?:^|\/)meta$/, path: /(?:^|\/)\.meta\.yml$/},
  {reader: /jupyter|mknotebooks/, path: /\.ipynb$/}
]

/** Reports the places that rely on a plugin or an extension that does not carry over. */
export class RelianceFinder {
  readonly #syntaxes: Array<Syntax & {name: string}>

  constructor(
    site: Site,
    private readonly messages: VFileMessage[]
  ) {
    const plugins = listEntries(site.settings, 'plugins').map(({name}) => name)
    const extensions = listEntries(site.settings, 'markdown_extensions').map(({name}) => name)
    const unsupported = extensions.filter((name) => !site.options.extensions.includes(name))
    this.#syntaxes = inUse(syntaxes, [...plugins, ...unsupported])

    for (const {name, path} of inUse(fileKinds, plugins)) {
      for (const file of [...site.pages, ...site.files, ...site.excluded]) {
        if (path.test(file.path)) this.#report('The file', name, file.sourcePath)
      }
    }
  }

  search(page: Page, tree: Root): void {
    if (this.#syntaxes.length === 0) return
    const lines = page.text.split('\n')
    const prose = withoutCode(page.text, tree).split('\n')
    for (const [index, line] of lines.entries()) {
      for (const {name, start, worksInCode} of this.#syntaxes) {
        const at = (worksInCode ? line : (prose[index] ?? '')).search(start)
        if (at === -1) continue
        const excerpt = line.slice(at).replace(/(?<=[%}!*]\}|\]\[[\w.]{0,80}\]|^.{60}).*/s, '')
        const point = {line: index + 1, column: at + 1}
        this.#report(`\`${excerpt.trimEnd()}\``, name, page.sourcePath, point)
        break
      }
    }
  }

  #report(subject: string, name: string, file: string, at?: {line: number; column: number}): void {
    const reason = `${subject} relies on \`${name}\``
    report(this.messages, {level: 'warn', ruleId: 'unsupported-syntax', reason}, {file, at})
  }
}

function inUse<Kind extends {reader: RegExp}>(
  kinds: Kind[],
  names: string[]
): Array<Kind & {name: string}> {
  return kinds.flatMap((kind) => {
    const name = names.find((each) => kind.reader.test(each))
    return name ? {...kind, name} : []
  })
}

/** The text with blanks for its code, and for the brackets of references that are defined. */
function withoutCode(text: string, tree: Root): string {
  let result = ''
  const blank = (start: number, end: number): void => {
    if (start < result.length) return
    result += text.slice(result.length, start) + text.slice(start, end).replace(/[^\n]/g, '·')
  }
  eachNode(tree, ({type, position}) => {
    const {offset: start = 0} = position?.start ?? {}
    const {offset: end = 0} = position?.end ?? {}
    if (type === 'code' || type === 'inlineCode') blank(start, end)
    else if (type === 'linkReference' || type === 'imageReference') blank(start, end)
  })
  return result + text.slice(result.length)
}
