import {cleanAstroHeadings} from '@pymd/util'
import type {Root} from 'mdast'
import type {Transformer} from 'unified'

/** Keep permalinks and footnote numbers out of the text in Astro's `headings`, also without `toc`. */
export function remarkHeadingText(): Transformer<Root> {
  return (tree, file) => {
    file.data.astro ??= {}
    cleanAstroHeadings(tree, file)
  }
}
