import {posix} from 'node:path'
import type {PageContext, SitePlugin, SourceFile, TextEdit} from '@pymd/site'
import {decodePath} from '../../urls.js'
import {bareLinkEdits, indexByName, ownFiles} from '../autolinks/bare-links.js'
import {splitAtFences} from '../fences.js'

type Index = Map<string, SourceFile>

/**
 * `mkdocs-roamlinks-plugin`: `[[Page#Heading|text]]` and `![[image.png]]` find their file in any
 * folder. They are edits of the text, as a table would otherwise cut one at its `|`.
 */
export function roamlinks(): SitePlugin {
  let indices: {exact: Index; loose: Index} | undefined
  return {
    name: 'roamlinks',
    config: (_, {options}) => options.allow([]),
    // Titles may have been read while files were still being added.
    nav(nav) {
      indices = undefined
      return nav
    },
    markdown(text, context) {
      if (!indices) {
        const files = ownFiles(context.files, context.config.docsDir)
        indices = {exact: indexByName(files), loose: indexByName(files, loosely)}
      }
      const roamEdits = [...editsOf(text, indices.loose, context)]
      return [...roamEdits, ...bareLinkEdits(text, indices.exact, (file) => pathTo(file, context))]
    }
  }
}

/** Names match whatever their case, spaces, hyphens and underscores. */
function loosely(name: string): string {
  return name.toLowerCase().replace(/[ _-]/g, '')
}

function* editsOf(text: string, byName: Index, context: PageContext): Generator<TextEdit> {
  for (const run of splitAtFences(text)) {
    for (const {0: whole, 1: inside = '', index} of run.text.matchAll(/\[\[([^\n[\]]+)\]\]/g)) {
      const [, target = '', alias] = /^([^|]*?)(?:\\?\|(.*))?$/.exec(inside) ?? []
      const hash = target.includes('#') ? target.indexOf('#') : target.length
      const [name, heading] = [target.slice(0, hash).trim(), target.slice(hash)]
      const file = name ? find(name, byName, context) : undefined
      const start = run.start + index

      if (file || (!name && heading)) {
        const url = (file ? pathTo(file, context) : '') + (heading && `#${slugOf(heading)}`)
        yield {start, end: start + whole.length, text: `[${alias || name + heading}](${url})`}
      } else if (!run.isCode && text[start - 1] !== '`') {
        const reason = `The link \`${whole}\` names no file, and stays as text`
        context.report({ruleId: 'missing-link-target', reason, loss: 'links', offset: start})
      }
    }
  }
}

function find(name: string, byName: Index, {files, page}: PageContext): SourceFile | undefined {
  const byPath = (path: string) => files.get(path) ?? files.get(posix.join(page.path, '..', path))
  const lookUp = name.includes('/') ? byPath : (one: string) => byName.get(loosely(one))
  return lookUp(`${name}.md`) ?? lookUp(name)
}

/** As the original spells it, which shows where a link stands in code. */
function pathTo(file: SourceFile, {linkTo}: PageContext): string {
  const path = linkTo(file).replace(/(?:%(?:20|[89A-F][\dA-F]))+/g, decodePath)
  return path.includes('/') ? path : `./${path}`
}

function slugOf(heading: string): string {
  const kept = heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
  return kept.replaceAll(' ', '-')
}
