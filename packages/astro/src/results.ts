/// <reference types="node" />
import {isAbsolute} from 'node:path'
import {pymdData} from '@pymd/util'
import type {Root} from 'hast'
import type {Transformer} from 'unified'
import type {VFile} from 'vfile'
import type {Logger} from './host.js'

/** Hand on what Astro would drop: our data as `frontmatter.pymd`, and warnings to its log. */
export function rehypeResults(logger: Logger): Transformer<Root> {
  return (_, file) => {
    file.data.astro ??= {}
    // `pymd` is shared, since the sanitizer has yet to clean it. The rest is copied, since it
    // can be the entry's own `data`.
    file.data.astro.frontmatter = {...file.data.astro.frontmatter, pymd: pymdData(file)}
    logMessages(logger, file.messages, file.path)
  }
}

/** Log warnings with their place. `path` is that of the document that they are about. */
export function logMessages(logger: Logger, messages: VFile['messages'], path?: string): void {
  for (const {file, line, column, reason, fatal, note} of messages) {
    // Neither true nor false marks a hint.
    if (fatal === undefined) continue
    // A plugin's message may be about another file than the page.
    const place = [(isAbsolute(file ?? '') ? file : path || file) || 'Markdown', line, column]
    logger.warn(`${place.filter(Boolean).join(':')}: ${reason}${note ? `. ${note}` : ''}`)
  }
}

/** Leave images as written. Untrusted text must not make Astro import or fetch files. */
export function rehypePlainImages(): Transformer<Root> {
  return (_, file) => {
    Object.assign(file.data.astro ?? {}, {localImagePaths: [], remoteImagePaths: []})
  }
}
