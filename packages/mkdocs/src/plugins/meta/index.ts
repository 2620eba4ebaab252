import {join, posix} from 'node:path'
import type {SiteContext, SitePlugin, SourcePage} from '@pymd/site'
import {isRecord} from '@pymd/util'
import {reasonOf} from '../../messages.js'
import {readOptions} from './options.js'

type Values = Record<string, unknown>

/** Give each page the values of the `.meta.yml` files in its folder and in those above. */
export function meta(): SitePlugin {
  const byFolder = new Map<string, Values>()
  const done = new Set<SourcePage>()
  let fileName = ''

  return {
    name: 'meta',
    priority: {files: 50, nav: 50},
    config(_, {options}) {
      fileName = readOptions(options).fileName
    },
    files: (_, context) => extendPages(context),
    nav(nav, context) {
      // Other plugins have added pages by now.
      extendPages(context)
      return nav
    }
  }

  function extendPages(context: SiteContext): void {
    for (const file of context.files.all()) {
      const page = file as SourcePage
      if (!file.isPage || done.has(page)) continue
      done.add(page)
      page.meta = merge(valuesOf(posix.dirname(page.path), context), page.meta)
    }
  }

  function valuesOf(folder: string, context: SiteContext): Values {
    const parent = posix.dirname(folder)
    const values =
      byFolder.get(folder) ??
      merge(
        parent === folder ? {} : valuesOf(parent, context),
        readValues(join(context.config.docsDir, folder, fileName), context)
      )
    byFolder.set(folder, values)
    return values
  }
}

function readValues(file: string, context: SiteContext): Values {
  try {
    const values = (context.exists(file) ? context.readYaml(file) : undefined) ?? {}
    if (isRecord(values)) return values
    throw new Error('It must be a map of keys and values')
  } catch (error) {
    const reason = `The pages of this folder get no values from this file: ${reasonOf(error)}`
    const {line} = error as {line?: number}
    context.report({ruleId: 'invalid-meta-file', reason, loss: 'content', file, line})
    return {}
  }
}

/** Lists add up and maps merge. Of other values, the inner one wins. */
function merge(outer: Values, inner: Values): Values {
  const merged = new Map(Object.entries(outer))
  for (const [key, value] of Object.entries(inner)) {
    const old = merged.get(key)
    if (Array.isArray(old) && Array.isArray(value)) merged.set(key, [...old, ...value])
    else merged.set(key, isRecord(old) && isRecord(value) ? merge(old, value) : value)
  }
  return Object.fromEntries(merged)
}
