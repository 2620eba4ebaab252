import {join} from 'node:path'
import type {Author, SiteContext, SourceFile} from '@pymd/site'
import {isRecord} from '@pymd/util'
import {reasonOf} from '../../messages.js'
import {decodePath, followPath, splitUrl} from '../../urls.js'
import {scalarText} from '../shared/material/header.js'

export interface KnownAuthor {
  /** For the URL of a profile. */
  slug: string
  details: Author
}

/** The authors by their ids, or nothing if their file is broken. */
export function readAuthors(
  path: string,
  context: SiteContext
): Map<string, KnownAuthor> | undefined {
  const file = context.files.get(path)?.sourcePath ?? join(context.config.docsDir, path)
  const complain = (reason: string, line?: number): undefined =>
    void context.report({ruleId: 'invalid-authors', reason, loss: 'content', file, line})
  let content: unknown
  try {
    content = (context.exists(file) ? context.readYaml(file) : undefined) ?? {authors: {}}
  } catch (error) {
    return complain(
      `The posts have no authors: ${reasonOf(error)}`,
      (error as {line?: number}).line
    )
  }
  const entries = isRecord(content) && Object.hasOwn(content, 'authors') && (content.authors ?? {})
  if (!isRecord(entries)) {
    return complain('The posts have no authors: this file must have a map under the key `authors`')
  }

  const authors = new Map<string, KnownAuthor>()
  for (const [id, entry] of Object.entries(entries)) {
    const fields = isRecord(entry) ? entry : {}
    const name = scalarText(fields.name)
    if (!name) complain(`The author \`${id}\` has no \`name\`, so that id is shown`)
    const details: Author = {name: name || id}
    for (const key of ['description', 'avatar', 'url', 'email'] as const) {
      const value = scalarText(fields[key])
      if (value) details[key] = value
    }
    if (details.url && !isHarmless(details.url)) {
      complain(`The \`url\` of the author \`${id}\` is left out, since it is no address of a page`)
      delete details.url
    }
    if (details.avatar && isRelative(details.avatar) && !fileAt(details.avatar, context)) {
      complain(`The \`avatar\` of the author \`${id}\` is not among the files in \`docs_dir\``)
    }
    authors.set(id, {slug: scalarText(fields.slug) ?? id, details})
  }
  return authors
}

/** The file of the site that an author's `avatar` or `url` names. */
export function fileAt(url: string, {files}: SiteContext): SourceFile | undefined {
  return isRelative(url) ? files.get(followPath('', decodePath(splitUrl(url).path))) : undefined
}

export function isRelative(url: string): boolean {
  return !splitUrl(url).isExternal && !url.startsWith('/')
}

/** What a layout shows goes through no sanitizer, so it may not link to a script. */
export function isHarmless(url: string): boolean {
  const {protocol} = URL.canParse(url) ? new URL(url) : {protocol: 'https:'}
  return /^(?:https?|ftp|mailto|tel):/.test(protocol)
}
