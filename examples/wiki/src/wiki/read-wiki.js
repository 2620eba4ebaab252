import {readdir, readFile} from 'node:fs/promises'
import {basename, join} from 'node:path'
import {splitHeader} from '@pymd/remark-meta'
import {wikiName} from '@pymd/remark-wikilinks'
import {VFile} from 'vfile'
import {parse as parseYaml} from 'yaml'
import {naming, reader, renderer} from './pipeline.js'

/** Render each Markdown file in a folder. A page is named after its file, whatever its subfolder. */
export async function readWiki(folder, warn) {
  const sources = await readSources(folder, warn)

  // The first pass finds each page's sections, so that the second can check links against them.
  const outline = reader()
  const sections = new Map()
  for (const {name, file} of sources) {
    const vfile = new VFile(structuredClone(file))
    await outline.run(outline.parse(vfile), vfile)
    sections.set(name, vfile.data.pymd.tocTokens)
  }

  const processor = renderer(sections)
  const pages = []
  for (const {name, title, file} of sources) {
    const {value: html, data, messages} = await processor.process(file)
    for (const {line, column, reason} of messages) warn(`${file.path}:${line}:${column}: ${reason}`)
    const links = data.pymd.wikilinks.filter((link) => link.name && !link.isExternal)
    pages.push({name, title, html, toc: data.pymd.tocTokens, links})
  }
  return pages
}

async function readSources(folder, warn) {
  const sources = new Map()
  for (const entry of (await readdir(folder, {recursive: true})).sort()) {
    if (!entry.endsWith('.md')) continue
    const path = join(folder, entry)
    const stem = basename(entry, '.md')
    const name = wikiName(stem, naming)
    if (sources.has(name)) {
      warn(`${path} is left out, as ${sources.get(name).file.path} has the same name`)
      continue
    }

    const {data: matter, content} = splitHeader(await readFile(path, 'utf8'), {parseYaml})
    const title = String(matter.title ?? stem)
    // `wikilinks` finds a header's `wiki_base_url` and its kin in `data.matter`.
    sources.set(name, {name, title, file: {path, value: content, data: {matter}}})
  }
  return [...sources.values()]
}
