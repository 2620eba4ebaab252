import type {PluginOptions} from '@pymd/site'

const placeholder = /\{(\w*)\}/g

/** Read an option such as `{date}/{slug}`, which may have only these placeholders. */
export function readFormat<Name extends string>(
  options: PluginOptions,
  key: string,
  fallback: string,
  names: readonly Name[]
): (values: Record<Name, string>) => string {
  const format = options.text(key) ?? fallback
  for (const [, name] of format.matchAll(placeholder)) {
    if (names.includes(name as Name)) continue
    options.refuse(key, `a text with no placeholders but {${names.join('}, {')}}`)
  }
  return (values) => format.replace(placeholder, (_, name: Name) => values[name])
}
