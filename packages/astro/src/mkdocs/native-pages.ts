/// <reference types="node" />
// A page that is written for Astro stays Astro's to render. It is a page of the site all the same, so
// that `nav` and links can name it.
import {existsSync} from 'node:fs'
import {dirname, extname, join, relative, sep} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Page, SiteFiles, SitePlugin} from '@pymd/mkdocs'
import {isInside, walkFolders} from '@pymd/site'
import {slug} from 'github-slugger'
import type {Entry, LoaderContext} from '../site/host.js'

const nativeFile = /(?:^|\/)[^_./][^/]*\.(?:mdx?|markdown|mdoc)$/

/** A site plugin that adds the pages in `folder`, and the MDX in `docs_dir`. Without one, it drops MDX. */
export function nativePages(folder: string | undefined): SitePlugin {
  return {
    name: 'astro-pages',
    // Plugins that pick languages or sort the navigation must see them.
    priority: {files: 1000},
    files(files, {config, report, watch}) {
      for (const file of files.all()) {
        const {path, sourcePath, status} = file
        if (!path.endsWith('.mdx') || status === 'excluded') continue
        if (folder) files.addPage({path, sourcePath}).status = status
        else {
          file.status = 'excluded'
          const reason = 'It is left out, since only a theme such as Starlight renders MDX here'
          report({ruleId: 'unsupported-page', reason, file: sourcePath})
        }
      }
      if (!folder || isInside(folder, config.docsDir)) return
      watch(folder)
      if (!existsSync(folder)) return
      const complain = (path: string, reason: string): void =>
        report({level: 'error', ruleId: 'unreadable', reason, file: join(folder, path)})
      for (const found of walkFolders(folder, complain)) {
        for (const path of found.files.filter((one) => nativeFile.test(one))) {
          addPage(files, path, join(folder, path), [config.docsDir, dirname(config.path)])
        }
      }
    }
  }
}

/** Its URL is the one that Astro would give it. `nav` may name it from any of `folders` too. */
function addPage(files: SiteFiles, path: string, sourcePath: string, folders: string[]): void {
  const page = files.addPage({path, sourcePath})
  const {slug: given, draft} = page.meta
  const steps = path.slice(0, -extname(path).length).split('/')
  const id = typeof given === 'string' ? given : steps.map((step) => slug(step)).join('/')
  page.outputPath = files.locate(`${id.replace(/^\/|\/$/g, '') || 'index'}.md`).outputPath
  if (draft === true) page.status = 'draft'
  for (const from of folders) files.alias(relative(from, sourcePath).replaceAll(sep, '/'), page)
}

export function isNative({sourcePath}: Page, folder: string | undefined, docsDir: string): boolean {
  if (!folder) return false
  const isIn = (one: string): boolean => sourcePath.startsWith(one + sep)
  return sourcePath.endsWith('.mdx') || (isIn(folder) && !(docsDir + sep).startsWith(folder + sep))
}

/** The front matter and the body, as Astro reads them. Its schemas want a title. */
export async function readNative(
  page: Page,
  {entryTypes}: LoaderContext
): Promise<Pick<Entry, 'data' | 'body' | 'deferredRender'>> {
  const type = entryTypes?.get(extname(page.sourcePath))
  if (!type) throw new Error(`${page.sourcePath}: no integration of Astro reads such a file`)
  const file = {contents: page.text, fileUrl: pathToFileURL(page.sourcePath)}
  const {data, body} = await type.getEntryInfo(file)
  return {data: {title: page.titleText, ...data}, body, deferredRender: true}
}
