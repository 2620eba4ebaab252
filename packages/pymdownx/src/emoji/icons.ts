// The icons of Material and Zensical. Each is a file of its own, so only those in use are read.
import {iconFiles} from '#icon-files'
import type {Found} from './emoji-sets.js'

interface IconSet {
  /** Its groups are the parts of the file's path. */
  names: RegExp
  packageName: string
  /** A file in the package's own folder that can be resolved. */
  entry: string
  folder: string
  prepare?: (svg: string) => string
}

export const materialSets: IconSet[] = [
  {
    names: /^:material-([a-z\d-]+):$/,
    packageName: '@mdi/svg',
    entry: '/package.json',
    folder: 'svg'
  },
  {
    names: /^:fontawesome-(brands|regular|solid)-([a-z\d-]+):$/,
    packageName: '@fortawesome/fontawesome-free',
    entry: '/package.json',
    folder: 'svgs'
  },
  {
    names: /^:octicons-([a-z\d-]+):$/,
    packageName: '@primer/octicons',
    entry: '/package.json',
    folder: 'build/svg'
  },
  {names: /^:simple-([a-z\d_]+):$/, packageName: 'simple-icons', entry: '', folder: 'icons'}
]

export const zensicalSets: IconSet[] = [
  ...materialSets,
  {
    names: /^:lucide-([a-z\d-]+):$/,
    packageName: 'lucide-static',
    entry: '/package.json',
    folder: 'icons',
    prepare: asOutline
  }
]

/** The name of an icon whose set is not installed. */
export interface Missing {
  packageName: string
}

export class Icons {
  private readonly found = new Map<string, Found>()
  private readonly roots = new Map<IconSet, string | undefined>()
  private custom: Array<Map<string, string>> | undefined

  constructor(
    private readonly sets: IconSet[],
    private readonly customFolders: () => readonly string[],
    private readonly cwd: string | undefined
  ) {}

  /** Whether a name is of one of the sets. No emoji has such a name. */
  isOfSet(name: string): boolean {
    return this.sets.some(({names}) => names.test(name))
  }

  find(name: string): Found | Missing | undefined {
    const known = this.found.get(name)
    if (known) return known
    const path = this.customPath(name)
    const svg = path ? iconFiles.read(path) : this.readFromSet(name)
    if (typeof svg !== 'string') return svg
    const icon = {name, shortname: name, svg, path}
    this.found.set(name, icon)
    return icon
  }

  private customPath(name: string): string | undefined {
    this.custom ??= this.customFolders().map((folder) => iconFiles.listIcons(folder, this.cwd))
    return this.custom.map((icons) => icons.get(name.slice(1, -1))).find(Boolean)
  }

  private readFromSet(name: string): string | Missing | undefined {
    const set = this.sets.find(({names}) => names.test(name))
    if (!set) return undefined
    const {names, packageName, entry, folder} = set
    if (!this.roots.has(set))
      this.roots.set(set, iconFiles.findPackage(packageName + entry, this.cwd))
    const root = this.roots.get(set)
    if (!root) return {packageName}
    const svg = iconFiles.read(
      `${[root, folder, ...(names.exec(name)?.slice(1) ?? [])].join('/')}.svg`
    )
    return svg && asMaterialShips(set.prepare?.(svg) ?? svg)
  }
}

/** The stylesheet gives size and colour, an id would repeat, and a title would enter headings. */
function asMaterialShips(svg: string): string {
  return svg
    .replace(/^<svg[^>]*/, (tag) => tag.replace(/ (?:id|role|width|height)="[^"]*"/g, ''))
    .replace(/<title>[^<]*<\/title>| fill="currentColor"/g, '')
    .trim()
}

/** Lucide's files spread over lines, and draw outlines, which the stylesheet must not fill. */
function asOutline(svg: string): string {
  return svg
    .slice(svg.indexOf('<svg'))
    .replace(/\s+/g, ' ')
    .replaceAll('> <', '><')
    .replace(' fill="none"', ' style="fill:none"')
}
