import type {TocToken} from '@pymd/util'
import type {Root} from 'hast'
import type {VFile} from 'vfile'
import {encode, serialize} from './serialize.js'

/** Sanitize the HTML that the toc plugin left in `file.data.pymd`, which templates print as is. */
export function sanitizeToc(file: VFile, sanitize: (html: string) => Root): void {
  const data = file.data.pymd
  if (data?.toc) data.toc = serialize(sanitize(data.toc))
  data?.tocTokens?.forEach(sanitizeToken)

  function sanitizeToken(token: TocToken): void {
    if (token.html.includes('<')) token.html = serialize(sanitize(token.html))
    // A label is text, in `name` too. Tokens that others have made may lack one.
    token['data-toc-label'] &&= encode(token['data-toc-label'], /["'<>]/g)
    token.children.forEach(sanitizeToken)
  }
}
