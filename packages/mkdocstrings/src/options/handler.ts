// The options of mkdocstrings' Python handler. Names and defaults are those of its manual.
import {isRecord} from '@pymd/util'
import {
  count,
  type Filter,
  flag,
  oneOf,
  option,
  text,
  toFilters,
  toFlag,
  toNames
} from './values.js'

export type Order = '__all__' | 'alphabetical' | 'source'

const orders = oneOf('alphabetical', 'source', '__all__')
const styles = oneOf('google', 'numpy', 'sphinx', 'auto', null)
const summaries = ['modules', 'type_aliases', 'classes', 'functions', 'attributes']
const namesOrFlag = 'a list of names, `true` or `false`'

const table = {
  annotations_path: oneOf('brief', 'source', 'full'),
  backlinks: oneOf(false, 'flat', 'tree'),
  docstring_options: option<Record<string, unknown>>({}, 'a map', (value) =>
    value === null ? {} : isRecord(value) ? value : undefined
  ),
  docstring_section_style: oneOf('table', 'list', 'spacy'),
  docstring_style: option(styles.fallback, styles.accepts, (value) =>
    styles.read(value === 'restructured-text' ? 'sphinx' : value)
  ),
  filters: option(
    toFilters(['!^_[^_]']) as Filter[] | 'public',
    'a list of regular expressions, or `public`',
    (value) => (value === 'public' ? value : toFilters(value))
  ),
  find_stubs_package: flag(false),
  group_by_category: flag(true),
  heading: text,
  heading_level: count(2),
  inheritance_diagram_direction: oneOf('TD', 'TB', 'BT', 'LR', 'RL'),
  inherited_members: option<string[] | boolean>(
    false,
    namesOrFlag,
    (value) => toNames(value) ?? toFlag(value)
  ),
  line_length: count(60),
  members: option<string[] | boolean | null>(null, namesOrFlag, (value) =>
    value === null ? null : (toNames(value) ?? toFlag(value))
  ),
  members_order: option<Order[]>(['alphabetical'], `${orders.accepts}, or a list`, (value) => {
    const list = [value].flat().map(orders.read)
    return list.includes(undefined) ? undefined : (list as Order[])
  }),
  merge_init_into_class: flag(false),
  modernize_annotations: flag(false),
  overloads_only: flag(false),
  parameter_headings: flag(false),
  preload_modules: option<string[]>([], 'a list of names', (value) => toNames(value ?? [])),
  relative_crossrefs: flag(false),
  scoped_crossrefs: flag(false),
  separate_signature: flag(false),
  show_attribute_values: flag(true),
  show_bases: flag(true),
  show_category_heading: flag(false),
  show_docstring_attributes: flag(true),
  show_docstring_classes: flag(true),
  show_docstring_description: flag(true),
  show_docstring_examples: flag(true),
  show_docstring_functions: flag(true),
  show_docstring_modules: flag(true),
  show_docstring_other_parameters: flag(true),
  show_docstring_parameters: flag(true),
  show_docstring_raises: flag(true),
  show_docstring_receives: flag(true),
  show_docstring_returns: flag(true),
  show_docstring_type_aliases: flag(true),
  show_docstring_type_parameters: flag(true),
  show_docstring_warns: flag(true),
  show_docstring_yields: flag(true),
  show_if_no_docstring: flag(false),
  show_inheritance_diagram: flag(false),
  show_labels: flag(true),
  show_object_full_path: flag(false),
  show_overloads: flag(true),
  show_root_full_path: flag(true),
  show_root_heading: flag(false),
  show_root_members_full_path: flag(false),
  show_root_toc_entry: flag(true),
  show_signature: flag(true),
  show_signature_annotations: flag(false),
  show_signature_type_parameters: flag(false),
  show_source: flag(true),
  show_submodules: flag(false),
  show_symbol_type_heading: flag(false),
  show_symbol_type_toc: flag(false),
  signature_crossrefs: flag(false),
  skip_local_inventory: flag(false),
  summary: option<string[]>([], '`true`, `false` or a map of them', (value) => {
    if (isRecord(value)) return summaries.filter((kind) => value[kind])
    return toFlag(value) === undefined ? undefined : summaries.filter(() => toFlag(value))
  }),
  toc_label: text,
  type_parameter_headings: flag(false),
  unwrap_annotated: flag(false)
}

export type HandlerOptions = {[Name in keyof typeof table]: (typeof table)[Name]['fallback']}

export const defaultOptions = Object.fromEntries(
  Object.entries(table).map(([name, {fallback}]) => [name, fallback])
) as HandlerOptions

/** The options that a handler's or a directive's map gives, also under their older keys. */
export function optionsIn(map: Record<string, unknown>): Record<string, unknown> {
  const parts = [map.selection, map.rendering, map.options].filter(isRecord)
  return Object.fromEntries(parts.flatMap((part) => Object.entries(part)))
}

/** `base` with the given options. Others than these are for templates, and so are passed over. */
export function withOptions(
  base: HandlerOptions,
  given: Record<string, unknown>,
  refuse: (reason: string) => void
): HandlerOptions {
  const options: Record<string, unknown> = {...base}
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(table, name)) continue
    const {accepts, read} = table[name as keyof typeof table]
    const result = read(value)
    if (result === undefined) refuse(`The option \`${name}\` is ignored; it takes ${accepts}`)
    else options[name] = result
  }
  return options as HandlerOptions
}
