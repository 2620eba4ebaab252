import {visit} from 'unist-util-visit'

/**
 * Turn links to source files into routes: MkDocs' `page.md` and Pelican's `{filename}post.md`.
 * That is the site generator's job, and no part of Python-Markdown.
 *
 * @returns {(tree: any) => void}
 */
export default function remarkPageLinks() {
  return (tree) => {
    visit(tree, ['link', 'definition'], (node) => {
      const [, isPost, name, hash = ''] = /^(\{filename\})?([\w-]+)\.md(#.*)?$/.exec(node.url) ?? []
      if (!name) return
      node.url = `${isPost ? '/blog' : ''}/${name === 'index' ? '' : `${name}/`}${hash}`
    })
  }
}
