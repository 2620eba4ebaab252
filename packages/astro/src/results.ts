import {pymdData} from '@pymd/util'
import type {Root} from 'hast'
import type {Transformer} from 'unified'
import type {Logger} from './host.js'

/** Hand on what Astro would drop: our data as `frontmatter.pymd`, and warnings to its log. */
export function rehypeResults(logger: Logger): Transformer<Root> {
  return (_, file) => {
    file.data.astro ??= {}
    // `pymd` is shared, since the sanitizer has yet to clean it. The rest is copied, since it
    // can be the entry's own `data`.
    file.data.astro.frontmatter = {...file.data.astro.frontmatter, pymd: pymdData(file)}

    for (const {line, column, reason} of file.messages) {
      const place = [file.path ?? 'Markdown', line, column].filter(Boolean).join(':')
      logger.warn(`${place}: ${reason}`)
    }
  }
}

/** Leave images as written. Untrusted text must not make Astro import or fetch files. */
export function rehypePlainImages(): Transformer<Root> {
  return (_, file) => {
    Object.assign(file.data.astro ?? {}, {localImagePaths: [], remoteImagePaths: []})
  }
}
