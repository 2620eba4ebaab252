// Before MkDocs 1.0, `nav` was called `pages`.
import {isRecord} from '@pymd/util'
import type {Config} from '../options/spelling.js'
import type {ConfigDocument} from './document.js'

/** The document with its `pages` as `nav`, unless it has both. */
export function withPagesAsNav(document: ConfigDocument): ConfigDocument {
  if (!isRecord(document.value)) return document
  const {pages, ...others} = document.value
  if (!Array.isArray(pages) || others.nav) return document
  return {
    text: document.text,
    value: {...others, nav: pages.some(Array.isArray) ? navOfRows(pages) : pages},
    lineOf: ([key = '', ...rest]) => document.lineOf([key === 'nav' ? 'pages' : key, ...rest])
  }
}

/** The oldest form has rows: `[path]`, `[path, title]` or `[path, section, title]`. */
function navOfRows(rows: unknown[]): unknown[] {
  const nav: unknown[] = []
  let section: {title: unknown; children: Config[]} | undefined
  for (const row of rows) {
    const [path, title, subtitle] = [row].flat()
    if (title === '**HIDDEN**') continue
    if (subtitle === undefined) {
      nav.push(title === undefined ? path : {[String(title)]: path})
      section = undefined
      continue
    }
    if (!section || section.title !== title) {
      section = {title, children: []}
      nav.push({[String(title)]: section.children})
    }
    section.children.push({[String(subtitle)]: path})
  }
  return nav
}
