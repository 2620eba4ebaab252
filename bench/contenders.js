import {Markdown} from '@pymd/markdown'
import rehypeBleach from '@pymd/rehype-bleach'
import MarkdownIt from 'markdown-it'
import rehypeAutolinkHeadings from 'rehype-autolink-headings'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import {defListHastHandlers, remarkDefinitionList} from 'remark-definition-list'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const plugins = `meta toc footnotes wikilinks sane-lists dialect abbr admonition attr-list def-list
  fenced-code md-in-html smarty tables codehilite`.split(/\s+/)

function pipeline(remarkPlugins = [], rehypePlugins = [], handlers = {}) {
  const processor = unified()
    .use(remarkParse)
    .use(remarkPlugins)
    .use(remarkRehype, {allowDangerousHtml: true, handlers})
    .use(rehypePlugins)
    .use(rehypeStringify, {allowDangerousHtml: true})
    .freeze()
  return ({input}) => processor.processSync(input)
}

/** One reused `Markdown` for each set of options. */
function fullPipeline() {
  const converters = new Map()
  return ({input, options}) => {
    const key = JSON.stringify(options)
    if (!converters.has(key)) converters.set(key, new Markdown(options))
    return converters.get(key).reset().convert(input)
  }
}

/** Functions that render a page, by name. */
export async function loadContenders() {
  const markdownIt = new MarkdownIt({html: true})
  const contenders = {
    bare: pipeline(),
    'bare again (shows the noise)': pipeline(),
    'full pipeline': fullPipeline(),
    'ecosystem stack': pipeline(
      [remarkGfm, remarkFrontmatter, remarkDefinitionList],
      [rehypeRaw, rehypeSlug, rehypeAutolinkHeadings],
      defListHastHandlers
    ),
    'markdown-it': ({input}) => markdownIt.render(input),
    'bare + raw + sanitize': pipeline([], [rehypeRaw, rehypeSanitize]),
    'bare + bleach': pipeline([], [rehypeBleach])
  }
  for (const name of plugins) {
    contenders[`bare + ${name}`] = pipeline([(await import(`@pymd/remark-${name}`)).default])
  }
  return contenders
}
