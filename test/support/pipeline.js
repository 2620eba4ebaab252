import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'

const raw = {allowDangerousHtml: true}

/** A processor from Markdown to HTML that keeps raw HTML. */
export function htmlProcessor(plugins) {
  return unified().use(remarkParse).use(plugins).use(remarkRehype, raw).use(rehypeStringify, raw)
}

export function toHtml(text, plugins) {
  return String(htmlProcessor(plugins).processSync(text)).trim()
}

export function markdownProcessor(plugins) {
  return unified().use(remarkParse).use(plugins).use(remarkStringify)
}

export function toMarkdown(text, plugins) {
  return String(markdownProcessor(plugins).processSync(text))
}
