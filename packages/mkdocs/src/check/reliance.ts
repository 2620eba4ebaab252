import {eachNode} from '@pymd/util'
import type {Root} from 'mdast'
import {report, type SiteMessage} from '../messages.js'
import type {Page, Site} from '../types.js'
import {ownFences} from './own-fences.js'
import {fileKinds, type InUse, syntaxes} from './syntaxes.js'

/** Reports the places that rely on a plugin, an extension or a function that does not carry over. */
export class RelianceFinder {
  readonly #syntaxes: InUse[]
  readonly #used = new Set<SiteMessage>()

  constructor(
    site: Site,
    private readonly messages: SiteMessage[]
  ) {
    const leftOut = messages.filter(({ruleId = ''}) =>
      /^unsupported-(?:plugin|extension)$/.test(ruleId)
    )
    this.#syntaxes = [...inUse(syntaxes, leftOut), ...ownFences(site, messages)]
    for (const {cause, path} of inUse(fileKinds, leftOut)) {
      for (const file of site.files) {
        if (path.test(file.path)) this.#report('The file', cause, file.sourcePath)
      }
    }
  }

  search(page: Page, tree: Root): void {
    if (this.#syntaxes.length === 0) return
    const lines = page.text.split('\n')
    const prose = withoutCode(page.text, tree).split('\n')
    for (const [index, line] of lines.entries()) {
      for (const {cause, start, worksInCode} of this.#syntaxes) {
        const at = (worksInCode ? line : (prose[index] ?? '')).search(start)
        if (at === -1) continue
        const excerpt = line.slice(at).replace(/(?<=[%}]\}|^.{60}).*/s, '')
        const point = {line: index + 1, column: at + 1}
        this.#report(`\`${excerpt.trimEnd()}\``, cause, page.sourcePath, point)
        break
      }
    }
  }

  /** Once all pages are searched: what no page uses, no reader misses. */
  excuseUnused(): void {
    for (const {cause, isAll} of this.#syntaxes) {
      if (!isAll || this.#used.has(cause)) continue
      Object.assign(cause, {fatal: undefined, loss: undefined, note: 'No page uses its syntax.'})
    }
  }

  #report(
    what: string,
    cause: SiteMessage,
    file: string,
    at?: {line: number; column: number}
  ): void {
    const {actual: subject, loss} = cause
    const reason = `${what} relies on \`${subject}\``
    this.#used.add(cause)
    report(
      this.messages,
      {level: 'warn', ruleId: 'unsupported-syntax', reason, subject, loss},
      {file, at}
    )
  }
}

function inUse<Kind extends {reader: RegExp}>(
  kinds: Kind[],
  leftOut: SiteMessage[]
): Array<Kind & {cause: SiteMessage}> {
  return kinds.flatMap((kind) => {
    const cause = leftOut.find(({actual = ''}) => kind.reader.test(actual))
    return cause ? {...kind, cause} : []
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
