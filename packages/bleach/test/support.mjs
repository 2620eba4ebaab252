import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

/** A CommonMark pipeline with rehype plugins. Any raw node left over would come out as HTML. */
export function pipeline(...plugins) {
  return unified()
    .use(remarkParse)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(plugins)
    .use(rehypeStringify, {
      allowDangerousHtml: true,
      characterReferences: {useNamedReferences: true}
    })
}

export function render(markdown, ...plugins) {
  return String(pipeline(...plugins).processSync(markdown))
}

/** Run a plugin on hast nodes, as other plugins would have made them. */
export function renderNodes(children, plugin, file) {
  const processor = pipeline(() => () => ({type: 'root', children}), plugin)
  return String(processor.processSync(file ?? ''))
}

export function h(tagName, properties, ...children) {
  const nodes = children.map((value) => (typeof value === 'string' ? {type: 'text', value} : value))
  return {type: 'element', tagName, properties, children: nodes}
}

export function raw(value) {
  return {type: 'raw', value}
}
