import {entriesOf} from '@pymd/markdown'
import type {NavLinkNode, NavNode, NavPageNode, SourcePage} from '@pymd/site'
import {isRecord} from '@pymd/util'
import type {Config, SettingPath} from '../config.js'
import {type Problem, report} from '../messages.js'
import {matcherFor} from '../pages/patterns.js'
import type {PageSource, SourceFiles} from '../pages/source-files.js'
import {titleOfName} from '../pages/titles.js'
import {splitUrl} from '../urls.js'
import {validationOf} from '../validation.js'
import {inFolderOrder} from './order.js'
import {eachNavNode} from './walk.js'

/** Reads a navigation, and keeps its complaints until plugins have had their say. */
export class NavReader {
  readonly #problems = new WeakMap<NavNode, [SettingPath, Problem]>()

  constructor(
    private readonly config: Config,
    private readonly files: SourceFiles
  ) {}

  /** The setting `nav`, or else the folders of `docs_dir`. */
  initial(): NavNode[] {
    const nav = this.config.list('nav')
    return nav.length > 0 ? this.read(nav) : navOfFolders(this.#wanted())
  }

  read(entries: unknown[]): NavNode[] {
    return this.#readList(entries, ['nav'], [])
  }

  /** Report what is wrong with the entries that are left, and the pages that are not among them. */
  check(nav: NavNode[]): void {
    const listed = new Set<SourcePage | undefined>()
    eachNavNode(nav, (node) => {
      const problem = this.#problems.get(node)
      if (problem) this.config.report(...problem)
      if (node.type !== 'link') listed.add(node.page)
    })
    const {omitted_files: level} = validationOf(this.config.settings, 'nav')
    for (const page of this.#wanted()) {
      const problem = {level, ruleId: 'not-in-nav', reason: 'The page is not in `nav`'}
      if (!listed.has(page)) report(this.config.messages, problem, {file: page.place})
    }
  }

  #wanted(): PageSource[] {
    const isLeftOut = matcherFor(this.config.text('not_in_nav'))
    return this.files
      .pages()
      .filter(({path, status, isInNav}) => isInNav && status === 'included' && !isLeftOut(path))
  }

  #readList(items: unknown[], path: SettingPath, around: unknown[]): NavNode[] {
    const inside = this.#enter(items, path, around)
    return items.flatMap((item, index) => {
      const at = [...path, index]
      if (typeof item === 'string') return this.#readTarget(null, item, at)
      if (!isRecord(item)) return this.config.refuseType(at, 'a list of paths and titles', item)
      const [first, second] = entriesOf(item).map(([key]) => key)
      if (second === undefined) return this.#readMap(item, at, inside)
      const advice = 'start it with a dash, or indent it further'
      const problem = `\`${second}\` stands beside \`${first}\`; ${advice}`
      return this.config.refuse([...at, second], problem)
    })
  }

  #readMap(map: Record<string, unknown>, path: SettingPath, around: unknown[]): NavNode[] {
    const inside = this.#enter(map, path, around)
    return entriesOf(map).map(([title, value]): NavNode => {
      const at = [...path, title]
      if (typeof value === 'string') return this.#readTarget(title, value, at)
      const type = 'section'
      if (Array.isArray(value)) return {type, title, children: this.#readList(value, at, inside)}
      if (isRecord(value)) return {type, title, children: this.#readMap(value, at, inside)}
      return this.config.refuseType(at, 'a path, a URL or a list', value)
    })
  }

  #enter(value: unknown, path: SettingPath, around: unknown[]): unknown[] {
    if (around.includes(value)) this.config.refuse(path, '`nav` holds itself through an alias')
    return [...around, value]
  }

  #readTarget(title: string | null, target: string, at: SettingPath): NavPageNode | NavLinkNode {
    const {absolute_links: absoluteLevel, not_found: level} = validationOf(
      this.config.settings,
      'nav'
    )
    const isAbsolute = target.startsWith('/') && absoluteLevel !== 'relative_to_docs'
    const segments = target.split('/').filter((segment) => segment && segment !== '.')
    const file = this.files.get(isAbsolute ? target : segments.join('/'))
    const isPublished = file && this.files.isPublished(file)
    if (isPublished && file.isPage) return {type: 'page', title, page: file as PageSource}

    const node: NavLinkNode = {type: 'link', title, url: file?.url ?? target}
    const complain = (level: Problem['level'], ruleId: string, reason: string): void => {
      this.#problems.set(node, [at, {level, ruleId, reason}])
    }
    const {isExternal} = splitUrl(target)
    if (!file && /^[^/]*:\u00A0/.test(target)) {
      const reason = `\`${target}\` is read as a path, as a no-break space (U+00A0) follows its colon`
      complain('warn', 'missing-nav-target', reason)
    } else if (file && !isPublished) {
      const reason = `\`nav\` names \`${target}\`, which is excluded from the site`
      complain(level === 'warn' ? 'info' : level, 'excluded-target', reason)
    } else if (isAbsolute && !isExternal) {
      const reason = `\`nav\` has the absolute path \`${target}\`, which is left as it is`
      complain(absoluteLevel, 'absolute-link', reason)
    } else if (!file && !isExternal) {
      const reason = `\`nav\` names \`${target}\`, which is not among the site's files`
      complain(level, 'missing-nav-target', reason)
    }
    return node
  }
}

function navOfFolders(pages: PageSource[]): NavNode[] {
  const nav: NavNode[] = []
  // Folders whose names give the same title share a section.
  const sections = new Map<string, NavNode[]>()
  for (const page of inFolderOrder(pages)) {
    let branch = nav
    let key = ''
    for (const title of page.path.split('/').slice(0, -1).map(titleOfName)) {
      key += `/${title}`
      const children = sections.get(key) ?? []
      if (!sections.has(key)) branch.push({type: 'section', title, children})
      sections.set(key, children)
      branch = children
    }
    branch.push({type: 'page', title: null, page})
  }
  return nav
}
