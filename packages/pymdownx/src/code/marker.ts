import type {Root} from 'mdast'
import type {VFile} from 'vfile'

/** `false` if a tree is known to lack the syntax that `markers` start, which spares a walk. */
export function mayContain(tree: Root, {value}: VFile, ...markers: string[]): boolean {
  // Included text is not in the file.
  if (typeof value !== 'string' || !value || tree.data?.verbatim) return true
  return markers.some((marker) => value.includes(marker))
}
