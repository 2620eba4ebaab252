import {isRecord} from '@pymd/util'
import type {Config, SettingPath} from './config.js'
import {report} from './messages.js'
import {matcherFor} from './pages/patterns.js'
import {titled, titleOfName} from './pages/titles.js'
import type {NavItem, NavLink, Page, PageLink, Site} from './types.js'
import {splitUrl} from './urls.js'
import {validationOf} from './validation.js'

/** The navigation before the pages' own titles are known. */
export type Outline = Array<{title: string; children: Outline} | PageEntry | NavLink>

export interface PageEntry {
  page: Page
  title: string | null
  isNested: boolean
}

type Files = Pick<Site, 'pages' | 'files' | 'excluded'>

/** The setting `nav`, or else the folders of `docs_dir`. */
export function readOutline(config: Config, site: Files): Outline {
  const isLeftOut = matcherFor(config.text('not_in_nav'))
  const wanted = site.pages.filter(({path, isDraft}) => !isDraft && !isLeftOut(path))
  const nav = config.list('nav')
  if (nav.length === 0) return outlineOfFolders(wanted)

  const outline = outlineOfSetting(nav, config, site)
  const listed = new Set(pageEntries(outline).map(({page}) => page))
  const {omitted_files: level} = validationOf(config.settings, 'nav')
  for (const page of wanted) {
    const problem = {level, ruleId: 'not-in-nav', reason: 'The page is not in `nav`'}
    if (!listed.has(page)) report(config.messages, problem, {file: page.sourcePath})
  }
  return outline
}

export function pageEntries(outline: Outline): PageEntry[] {
  return outline.flatMap((item) =>
    'children' in item ? pageEntries(item.children) : 'page' in item ? item : []
  )
}

export function toNav(outline: Outline): NavItem[] {
  return outline.map((item): NavItem => {
    if ('page' in item) return {type: 'page', ...linkTo(item.page)}
    if (!('children' in item)) return item
    return {type: 'section', ...titled(item.title), children: toNav(item.children)}
  })
}

/** Tell each page of its neighbours. One that is listed twice has those of its last place. */
export function linkNeighbours(entries: PageEntry[]): void {
  const places = new Map(entries.map(({page}, index) => [page, index]))
  for (const [page, index] of places) {
    const [previous, next] = [entries[index - 1], entries[index + 1]]
    if (previous) page.previous = linkTo(previous.page)
    if (next) page.next = linkTo(next.page)
  }
}

function linkTo({title, titleText, url, path}: Page): PageLink {
  return {title, titleText, url, path}
}

function outlineOfFolders(pages: Page[]): Outline {
  const outline: Outline = []
  // Folders whose names give the same title share a section.
  const sections = new Map<string, Outline>()
  for (const page of pages) {
    let branch = outline
    let key = ''
    for (const title of page.path.split('/').slice(0, -1).map(titleOfName)) {
      key += `/${title}`
      const children = sections.get(key) ?? []
      if (!sections.has(key)) branch.push({title, children})
      sections.set(key, children)
      branch = children
    }
    branch.push({page, title: null, isNested: branch !== outline})
  }
  return outline
}

function outlineOfSetting(nav: unknown[], config: Config, site: Files): Outline {
  const levels = validationOf(config.settings, 'nav')
  const pages = new Map(site.pages.map((page) => [page.path, page]))
  const others = new Map([...site.files, ...site.excluded].map((file) => [file.path, file]))
  const excluded = new Set(site.excluded)
  return readList(nav, ['nav'], false)

  function readList(items: unknown[], path: SettingPath, isNested: boolean): Outline {
    return items.flatMap((item, index) => {
      const at = [...path, index]
      if (typeof item === 'string') return readTarget(null, item, at, isNested)
      if (!isRecord(item)) return config.refuseType(at, 'a list of paths and titles', item)
      const [first, second] = Object.keys(item)
      if (second === undefined) return readMap(item, at, isNested)
      const advice = 'start it with a dash, or indent it further'
      return config.refuse([...at, second], `\`${second}\` stands beside \`${first}\`; ${advice}`)
    })
  }

  function readMap(map: Record<string, unknown>, path: SettingPath, isNested: boolean): Outline {
    return Object.entries(map).map(([title, value]) => {
      const at = [...path, title]
      if (typeof value === 'string') return readTarget(title, value, at, isNested)
      if (Array.isArray(value)) return {title, children: readList(value, at, true)}
      if (isRecord(value)) return {title, children: readMap(value, at, true)}
      return config.refuseType(at, 'a path, a URL or a list', value)
    })
  }

  function readTarget(
    title: string | null,
    target: string,
    at: SettingPath,
    isNested: boolean
  ): PageEntry | NavLink {
    const {absolute_links: absoluteLevel, not_found: level} = levels
    const isAbsolute = target.startsWith('/') && absoluteLevel !== 'relative_to_docs'
    const segments = target.split('/').filter((segment) => segment && segment !== '.')
    const path = isAbsolute ? target : segments.join('/')
    const page = pages.get(path)
    if (page) return {page, title, isNested}

    const file = others.get(path)
    const {isExternal} = splitUrl(target)
    if (!file && /^[^/]*:\u00A0/.test(target)) {
      const reason = `\`${target}\` is read as a path, as a no-break space (U+00A0) follows its colon`
      config.warn(at, 'missing-nav-target', reason)
    } else if (file && excluded.has(file)) {
      const reason = `\`nav\` names \`${target}\`, which is excluded from the site`
      config.report(at, {
        level: level === 'warn' ? 'info' : level,
        ruleId: 'excluded-target',
        reason
      })
    } else if (isAbsolute && !isExternal) {
      const reason = `\`nav\` has the absolute path \`${target}\`, which is left as it is`
      config.report(at, {level: absoluteLevel, ruleId: 'absolute-link', reason})
    } else if (!file && !isExternal) {
      const reason = `\`nav\` names \`${target}\`, which is not among the site's files`
      config.report(at, {level, ruleId: 'missing-nav-target', reason})
    }
    const url = file?.url ?? target
    const titleText = title === null ? url : titled(title).titleText
    return {type: 'link', title, titleText, url, isExternal}
  }
}
