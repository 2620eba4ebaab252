import {visit} from 'unist-util-visit'

/**
 * Turn a post's `{filename}post.md` into a route. It shows that your own plugins run beside ours.
 *
 * @returns {(tree: any) => void}
 */
export default function remarkPageLinks() {
  return (tree) => {
    visit(tree, ['link', 'definition'], (node) => {
      node.url = node.url.replace(/^\{filename\}([\w-]+)\.md/, '/blog/$1/')
    })
  }
}
