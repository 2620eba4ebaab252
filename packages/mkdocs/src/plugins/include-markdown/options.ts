import type {PluginOptions} from '@pymd/site'

/** What a directive can set. The plugin's options of the same names are the defaults. */
export interface Arguments {
  start: string | undefined
  end: string | undefined
  encoding: string
  order: string
  'preserve-includer-indent': boolean
  dedent: boolean
  'trailing-newlines': boolean
  recursive: boolean
  comments: boolean
  'rewrite-relative-urls': boolean
  'heading-offset': number
}

export const defaults: Arguments = {
  start: undefined,
  end: undefined,
  encoding: 'utf-8',
  order: 'alpha-path',
  'preserve-includer-indent': true,
  dedent: false,
  'trailing-newlines': true,
  recursive: true,
  comments: false,
  'rewrite-relative-urls': true,
  'heading-offset': 0
}

export type Settings = ReturnType<typeof readOptions>

export function readOptions(options: PluginOptions) {
  const optionOf = (name: string): string => name.replaceAll('-', '_')
  options.allow([
    ...Object.keys(defaults).map(optionOf),
    ...[
      'opening_tag',
      'closing_tag',
      'exclude',
      'directives',
      'cache',
      'cache_dir',
      'include_from_url'
    ]
  ])
  const entries = Object.entries(defaults).map(([name, fallback]) => {
    const read =
      typeof fallback === 'boolean' ? 'flag' : typeof fallback === 'number' ? 'number' : 'text'
    return [name, options[read](optionOf(name)) ?? fallback]
  })
  const names = options.section('directives')
  names.allow(['include', 'include-markdown'])
  return {
    defaults: Object.fromEntries(entries) as Arguments,
    openingTag: options.text('opening_tag') || '{%',
    closingTag: options.text('closing_tag') || '%}',
    exclude: options.texts('exclude') ?? [],
    plainName: names.text('include') ?? 'include',
    markdownName: names.text('include-markdown') ?? 'include-markdown'
  }
}
