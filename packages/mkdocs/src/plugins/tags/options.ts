import {type PluginContext, wildcardsToRegExp} from '@pymd/site'
import {readFormat} from '../shared/material/format.js'
import {readOrder, readSlugify} from '../shared/material/functions.js'
import {scalarText} from '../shared/material/header.js'

export type Settings = ReturnType<typeof readOptions>

const keys = [
  'tags tags_file tags_allowed tags_name_property tags_name_variable filters',
  'tags_slugify tags_slugify_separator tags_slugify_format tags_hierarchy tags_hierarchy_separator',
  'tags_sort_by tags_sort_reverse listings_tags_sort_by listings_tags_sort_reverse',
  'listings listings_map listings_directive listings_toc listings_sort_by listings_sort_reverse',
  'shadow shadow_on_serve shadow_tags shadow_tags_prefix shadow_tags_suffix',
  'export export_file export_only',
  // Material still takes these, but no longer reads them.
  'tags_compare tags_compare_reverse tags_pages_compare tags_pages_compare_reverse'
].flatMap((line) => line.split(' '))

const tagKeys = {
  tag_name: ({name}: {name: string}) => name,
  tag_name_casefold: ({name}: {name: string}) => name.toLowerCase()
}

export function readOptions(context: PluginContext) {
  const {options, config} = context
  options.allow(keys)
  const isExportOnly = options.flag('export_only') ?? false
  const names = (key: string) => new Set(options.list(key).map(scalarText))
  const patterns = (key: string) => options.section('filters').texts(key)?.map(wildcardsToRegExp)

  return {
    showsTags: !isExportOnly && (options.flag('tags') ?? true),
    property: options.text('tags_name_property') ?? 'tags',
    allowed: names('tags_allowed'),
    filters: {include: patterns('include') ?? [], exclude: patterns('exclude') ?? []},
    slugify: readSlugify('tags_slugify', context),
    idFormat: readFormat(options, 'tags_slugify_format', 'tag:{slug}', ['slug']),
    /** What parts a nested tag, if tags nest. */
    separator: options.flag('tags_hierarchy')
      ? options.text('tags_hierarchy_separator') || '/'
      : undefined,
    sortTags: readOrder('tags_sort', tagKeys, context),
    listings: {
      isOn: !isExportOnly && (options.flag('listings') ?? true),
      file: options.text('tags_file'),
      named: options.section('listings_map').values,
      directive: options.text('listings_directive') ?? 'material/tags',
      hasToc: options.flag('listings_toc') ?? true,
      sortTags: readOrder('listings_tags_sort', tagKeys, context),
      sortPages: readOrder<{title: string; url: string}>(
        'listings_sort',
        {item_title: ({title}) => title, item_url: ({url}) => url},
        context
      )
    },
    shadow: {
      isShown:
        (options.flag('shadow') ?? false) ||
        ((options.flag('shadow_on_serve') ?? true) && config.drafts),
      names: names('shadow_tags'),
      prefix: options.text('shadow_tags_prefix'),
      suffix: options.text('shadow_tags_suffix')
    },
    exportFile:
      (options.flag('export') ?? true) ? (options.text('export_file') ?? 'tags.json') : undefined
  }
}
