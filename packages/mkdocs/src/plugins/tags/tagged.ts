import type {SiteContext, SourcePage} from '@pymd/site'
import {readNames, reportHeader} from '../shared/material/header.js'
import type {Settings} from './options.js'

export interface Tag {
  /** The whole name, such as `clay/red`. */
  name: string
  /** Its anchor in a list. */
  id: string
  /** The tag itself, and then those that it is nested in. */
  lineage: Tag[]
  /** A shadow tag is for the authors, and is shown only where that is asked for. */
  isShadow: boolean
}

export interface TaggedPage {
  page: SourcePage
  tags: Tag[]
}

/** Deeper steps stay part of the last one. */
const maxDepth = 16

/** The pages that have tags. */
export function readTagged(settings: Settings, context: SiteContext): TaggedPage[] {
  const {property, allowed, separator, shadow} = settings
  const known = new Map<string, Tag>()

  return context.files.pages().flatMap((page) => {
    const names = isWanted(page, settings) ? readNames(page, property, context) : []
    for (const name of names) {
      if (allowed.size === 0 || allowed.has(name)) continue
      const reason = `The tag \`${name}\` is not in \`tags_allowed\``
      reportHeader(page, property, {ruleId: 'unknown-tag', reason}, context)
    }
    const tags = names.map((name) => tagOf(name, separator ? name.split(separator) : [name]))
    return tags.length > 0 ? {page, tags: settings.sortTags(tags)} : []
  })

  function tagOf(name: string, steps: string[]): Tag {
    const found = known.get(name)
    if (found) return found
    const outer = steps.slice(0, Math.min(steps.length, maxDepth) - 1)
    const parent = outer.length > 0 ? tagOf(outer.join(separator), outer) : undefined
    const isShadow = Boolean(
      parent?.isShadow ||
        shadow.names.has(name) ||
        (shadow.prefix && steps.at(-1)?.startsWith(shadow.prefix)) ||
        (shadow.suffix && name.endsWith(shadow.suffix))
    )
    const id = settings.idFormat({slug: steps.map(settings.slugify).join(separator)})
    const tag: Tag = {name, id, isShadow, lineage: []}
    tag.lineage.push(tag, ...(parent?.lineage ?? []))
    known.set(name, tag)
    return tag
  }
}

/** Whether the option `filters` leaves a page to this instance of the plugin. */
export function isWanted({path}: SourcePage, {filters: {include, exclude}}: Settings): boolean {
  const matches = (pattern: RegExp): boolean => pattern.test(path)
  return (include.length === 0 || include.some(matches)) && !exclude.some(matches)
}
