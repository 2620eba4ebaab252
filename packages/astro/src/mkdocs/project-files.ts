/// <reference types="node" />
// An Astro project shares its folders with the site that it builds. Neither may publish the other's files.
import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Site, SitePlugin} from '@pymd/mkdocs'
import {isInside, walkFolders} from '@pymd/site'
import type {SiteConfig} from '../site/host.js'
import type {PublishedFile} from '../site/publish.js'

export interface Folders {
  root: string
  src: string
  out: string
  public: string
}

export function foldersOf({root, srcDir, outDir, publicDir}: SiteConfig): Folders {
  const pathOf = (url: {href: string} | undefined, usual: string): string =>
    resolve(fileURLToPath(url?.href ?? new URL(usual, root.href)))
  return {
    root: pathOf(root, '.'),
    src: pathOf(srcDir, 'src'),
    out: pathOf(outDir, 'dist'),
    public: pathOf(publicDir, 'public')
  }
}

const inRoot =
  `astro.config.* ec.config.* package.json package-lock.json pnpm-*.yaml yarn.lock bun.lock* tsconfig.json node_modules/`.split(
    ' '
  )
const inSrc =
  `content.config.* live.config.* env.d.ts middleware.* content/docs/ content/i18n/ **/*.astro`.split(
    ' '
  )

/** A site plugin that excludes Astro's own files, where `docs_dir` holds them. */
export function excludeProjectFiles(folders: Folders): SitePlugin {
  return {
    name: 'astro-project-files',
    config({docsDir, settings}) {
      if (isInside(folders.out, docsDir)) {
        throw new Error(
          `Astro empties ${folders.out}, which holds the pages; set another \`outDir\``
        )
      }
      const below = (folder: string, names: string[]): string[] => {
        const path = relative(docsDir, folder).replaceAll(sep, '/')
        return isInside(docsDir, folder) ? names.map((name) => `/${path && `${path}/`}${name}`) : []
      }
      const patterns = [
        ...below(folders.root, inRoot),
        ...below(folders.src, inSrc),
        ...below(folders.out, [''])
      ]
      if (patterns.length > 0) {
        settings.exclude_docs = [settings.exclude_docs ?? '', ...patterns].join('\n')
      }
    }
  }
}

/**
 * Astro copies its `publicDir` over the pages. If MkDocs' sources or its last build are in there, get
 * that folder, and the other files, which must then be published in another way.
 */
export function findOldSite(
  site: Site,
  folders: Folders
): {folder: string; others: PublishedFile[]} | undefined {
  const siteDir = resolve(dirname(site.configPath), String(site.settings.site_dir ?? 'site'))
  const folder = isBuiltByMkdocs(folders.public)
    ? folders.public
    : [siteDir, site.docsDir].find((one) => isInside(folders.public, one))
  if (!folder) return undefined

  const others: PublishedFile[] = []
  for (const found of folder === folders.public ? [] : walkFolders(folders.public, () => {})) {
    found.folders = found.folders.filter((path) => join(folders.public, path) !== folder)
    for (const path of found.files) {
      others.push({outputPath: path, sourcePath: join(folders.public, path), replaces: true})
    }
  }
  return {folder, others}
}

/** `mkdocs build -d public` leaves no trace in the configuration. */
function isBuiltByMkdocs(folder: string): boolean {
  const has = (name: string): boolean => existsSync(join(folder, name))
  const names = (page: string): boolean =>
    has(page) &&
    /<meta name="?generator"? content="(?:mkdocs|zensical)-/.test(
      readFileSync(join(folder, page), 'utf8')
    )
  return (has('sitemap.xml.gz') && has('404.html')) || names('index.html') || names('404.html')
}
