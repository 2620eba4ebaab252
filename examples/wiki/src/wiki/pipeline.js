import {pymdSanitizeSchema} from '@pymd/rehype-bleach/schema'
import remarkFootnotes from '@pymd/remark-footnotes'
import remarkSaneLists from '@pymd/remark-sane-lists'
import remarkToc from '@pymd/remark-toc'
import remarkWikilinks from '@pymd/remark-wikilinks'
import rehypeShiki from '@shikijs/rehype'
import rehypeKatex from 'rehype-katex'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

/** Names are compared as slugs, so `[[spring Tides]]` finds `Spring tides.md`. */
export const naming = {buildUrl: 'slug'}

/** It goes as far as the Markdown tree, which is enough to know a page's sections. */
export function reader() {
  return unified()
    .use([remarkParse, remarkGfm, remarkMath, remarkSaneLists, remarkFootnotes])
    .use(remarkToc({permalink: true, slugify: 'unicode'}))
    .use(remarkWikilinks({...naming, baseUrl: '/wiki/', extended: true}))
}

/** It goes on to HTML. `pages` has the sections of each page, by its name. */
export function renderer(pages) {
  return (
    reader()
      .use(remarkWikilinks({pages}))
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(rehypeRaw)
      // All that an author wrote is in the tree now. What KaTeX and Shiki add is trusted.
      .use(rehypeSanitize, pymdSanitizeSchema)
      .use(rehypeKatex)
      .use(rehypeShiki, {theme: 'github-light', langs: [], lazy: true, fallbackLanguage: 'text'})
      .use(rehypeStringify)
  )
}
