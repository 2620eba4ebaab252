import {posix} from 'node:path'
import type {PluginContext, PluginOptions} from '@pymd/site'
import {readFormat} from '../shared/material/format.js'
import {readOrder, readSlugify} from '../shared/material/functions.js'
import {scalarText} from '../shared/material/header.js'
import {languageOf, toLocale} from '../shared/material/language.js'
import {wordsFor} from '../shared/material/words.js'

export type Settings = ReturnType<typeof readOptions>

/** How the lists of one kind are laid out. */
export interface ListSettings {
  /** `Infinity` without paging. */
  perPage: number
  /** Whether the table of contents names the posts. */
  hasToc: boolean
}

const ofLists = ['name', 'url_format', 'pagination', 'pagination_per_page', 'toc']
const groups: Record<string, string[]> = {
  blog: ['dir', 'toc'],
  post: ['dir', 'date_format', 'slugify', 'slugify_separator'],
  post_url: ['format', 'date_format', 'max_categories'],
  post_excerpt: ['', 'max_authors', 'max_categories', 'separator'],
  post_readtime: ['', 'words_per_minute'],
  archive: ['', 'date_format', 'url_date_format', ...ofLists],
  categories: [
    '',
    'allowed',
    'slugify',
    'slugify_separator',
    'sort_by',
    'sort_reverse',
    ...ofLists
  ],
  authors: ['', 'file'],
  authors_profiles: ['', ...ofLists],
  pagination: [
    '',
    'per_page',
    'url_format',
    'format',
    'template',
    'if_single_page',
    'keep_content'
  ],
  draft: ['', 'on_serve', 'if_future_date']
}

export function readOptions(context: PluginContext) {
  const {options, config} = context
  options.allow(
    Object.entries(groups).flatMap(([group, keys]) =>
      keys.map((key) => (key ? `${group}_${key}` : group))
    )
  )
  const language = languageOf(config)
  const words = wordsFor(language)
  const blogDir = readPath(options, 'blog_dir', 'blog', '')
  const excerpt = options.text('post_excerpt') ?? 'optional'
  if (!/^(?:optional|required)$/.test(excerpt)) {
    options.refuse('post_excerpt', '`optional` or `required`')
  }

  return {
    locale: toLocale(language),
    words,
    blogDir,
    postDir: readPath(options, 'post_dir', '{blog}/posts', blogDir),
    authorsFile: readPath(options, 'authors_file', '{blog}/.authors.yml', blogDir),
    showsAuthors: options.flag('authors') ?? true,
    dateFormat: options.text('post_date_format') ?? 'long',
    url: {
      format: readFormat(options, 'post_url_format', '{date}/{slug}', [
        'categories',
        'date',
        'file',
        'slug'
      ]),
      dateFormat: options.text('post_url_date_format') ?? 'yyyy/MM/dd',
      maxCategories: options.number('post_url_max_categories') ?? 1,
      slugify: readSlugify('post_slugify', context)
    },
    excerpt: {
      isRequired: excerpt === 'required',
      separator: options.text('post_excerpt_separator') ?? '<!-- more -->',
      maxAuthors: options.number('post_excerpt_max_authors') ?? 1,
      maxCategories: options.number('post_excerpt_max_categories') ?? 5
    },
    showsReadingTime: options.flag('post_readtime') ?? true,
    wordsPerMinute: readCount(options, 'post_readtime_words_per_minute') ?? 265,
    index: readLists(options, 'blog'),
    archive: {
      ...readLists(options, 'archive'),
      isOn: options.flag('archive') ?? true,
      name: options.text('archive_name') ?? words.archive,
      dateFormat: options.text('archive_date_format') ?? 'yyyy',
      urlDateFormat: options.text('archive_url_date_format') ?? 'yyyy',
      urlFormat: readFormat(options, 'archive_url_format', 'archive/{date}', ['date'])
    },
    categories: {
      ...readLists(options, 'categories'),
      isOn: options.flag('categories') ?? true,
      name: options.text('categories_name') ?? words.categories,
      urlFormat: readFormat(options, 'categories_url_format', 'category/{slug}', ['slug']),
      slugify: readSlugify('categories_slugify', context),
      allowed: new Set(options.list('categories_allowed').map(scalarText)),
      sort: readOrder<{name: string; posts: unknown[]}>(
        'categories_sort',
        {view_name: ({name}) => name, view_post_count: ({posts}) => posts.length},
        context
      )
    },
    profiles: {
      ...readLists(options, 'authors_profiles'),
      isOn: options.flag('authors_profiles') ?? false,
      name: options.text('authors_profiles_name') ?? words.authors,
      urlFormat: readFormat(options, 'authors_profiles_url_format', 'author/{slug}', [
        'name',
        'slug'
      ])
    },
    paging: {
      urlFormat: readFormat(options, 'pagination_url_format', 'page/{page}', ['page']),
      format: options.text('pagination_format') ?? options.text('pagination_template') ?? '~2~',
      showsForOnePage: options.flag('pagination_if_single_page') ?? false,
      keepsContent: options.flag('pagination_keep_content') ?? false
    },
    showsDrafts:
      (options.flag('draft') ?? false) ||
      ((options.flag('draft_on_serve') ?? true) && config.drafts),
    isFutureDraft: options.flag('draft_if_future_date') ?? false
  }
}

function readLists(options: PluginOptions, kind: string): ListSettings {
  const isPaged = options.flag(`${kind}_pagination`) ?? options.flag('pagination') ?? true
  const perPage =
    readCount(options, `${kind}_pagination_per_page`) ?? readCount(options, 'pagination_per_page')
  return {
    perPage: isPaged ? (perPage ?? 10) : Number.POSITIVE_INFINITY,
    hasToc: options.flag(`${kind}_toc`) ?? options.flag('blog_toc') ?? false
  }
}

function readCount(options: PluginOptions, key: string): number | undefined {
  const count = options.number(key)
  const isValid = count === undefined || (Number.isInteger(count) && count > 0)
  return isValid ? count : options.refuse(key, 'a whole number above 0')
}

/** A path from `docs_dir` with no slash at either end, or `.`. */
function readPath(options: PluginOptions, key: string, fallback: string, blog: string): string {
  const given = readFormat(options, key, fallback, ['blog'])({blog})
  const path = posix.join('.', given, '.').replace(/\/$/, '')
  const isOutside = key !== 'authors_file' && /^\.\.(?:\/|$)/.test(path)
  return isOutside ? options.refuse(key, 'a folder inside `docs_dir`') : path
}
