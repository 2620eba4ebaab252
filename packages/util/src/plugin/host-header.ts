import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {isRecord} from './options.js'
import {useLast} from './use-last.js'

/**
 * Get a function that says, while a document is parsed, whether its host has taken front matter
 * off it. The first line is then the body's, however much `Note: …` looks like a header.
 */
export function watchHostHeader(processor: Processor): () => boolean {
  // micromark's constructs do not get the file. Parsing is synchronous, so this can hand it over.
  let isTaken = false
  useLast(processor, () => {
    const {parser} = processor
    if (!parser) return undefined
    processor.parser = (text, file) => {
      const outer = isTaken
      const values = hostFrontMatter(file)
      isTaken = values !== undefined && !startsWithHeader(text, values)
      try {
        return parser(text, file)
      } finally {
        isTaken = outer
      }
    }
    return undefined
  })
  return () => isTaken
}

/** A host may also read a header and leave it in, as Fumadocs does with what its schema gives. */
function startsWithHeader(text: string, values: Record<string, unknown>): boolean {
  if (/^\uFEFF?---/.test(text)) return true
  const line = /\uFEFF?([\w-]+):(.*)(?:\r?\n[ \t]+\S.*)*\r?\n?/gy
  for (const [, key = '', value = ''] of text.matchAll(line)) {
    if (values[key.toLowerCase()] === value.trim()) return true
  }
  return false
}

/** The front matter that a host has read, if it has any keys. */
export function hostFrontMatter(file: VFile | undefined): Record<string, unknown> | undefined {
  const data: Record<string, unknown> = file?.data ?? {}
  const astro = isRecord(data.astro) ? data.astro : {}
  // `vfile-matter`, which `next-mdx-remote` uses, sets `matter`; other hosts have other names.
  return [data.matter, data.frontmatter, data.frontMatter, data.fm, astro.frontmatter]
    .filter(isRecord)
    .find((values) => Object.keys(values).length > 0)
}
