// The macros and filters that the original brings along.
import {release, type} from 'node:os'
import {dateValue} from '../../jinja/library/dates.js'
import {pairsOf, toDict} from '../../jinja/library/methods.js'
import {escapeHtml} from '../../jinja/library/text-filters.js'
import {builtin} from '../../jinja/runtime/calls.js'
import {join, repr, toText} from '../../jinja/runtime/print.js'
import {
  type Callable,
  type Dict,
  itemsOf,
  tuple,
  typeOf,
  type Value
} from '../../jinja/runtime/values.js'
import {relativeUrl, splitUrl} from '../../urls.js'

export const environment: Dict = new Map([
  ['system', type() === 'Darwin' ? 'MacOs' : type()],
  ['system_version', release()],
  ['mkdocs_version', '1.6.1'],
  ['jinja2_version', '3.1.6']
])

/** `variables` are those that `context()` lists. */
export function builtInMacros(variables: Dict): Record<string, Callable> {
  return {
    now() {
      const now = new Date()
      return dateValue({clock: new Date(now.getTime() - now.getTimezoneOffset() * 60_000)})
    },
    fix_url: builtin('url', (url) => {
      const {isExternal, path} = splitUrl(toText(url))
      return isExternal || !path ? toText(url) : `../${toText(url)}`
    }),
    context: builtin('obj', (value = variables) =>
      pairsOf(toDict(value)).map((pair) => {
        const [name = null, item = null] = itemsOf(pair)
        return tuple([name, typeOf(item), repr(item)])
      })
    )
  }
}

export function builtInFilters(pageUrl: string): Record<string, Callable> {
  return {
    relative_url: builtin('path', (url) => {
      const {isExternal, path, suffix} = splitUrl(toText(url))
      return isExternal || !path || path[0] === '/'
        ? toText(url)
        : relativeUrl(pageUrl, path) + suffix
    }),
    pretty: builtin('rows', (rows) => {
      const row = (tag: string, cells: Value) =>
        `<tr>${join(
          itemsOf(cells).map((cell) => `<${tag}>${escapeHtml(toText(cell))}</${tag}>`),
          ''
        )}</tr>`
      const body = join(
        itemsOf(rows).map((cells) => row('td', cells)),
        ''
      )
      return `<table class="pretty">${row('th', ['Variable', 'Type', 'Content'])}${body}</table>`
    })
  }
}
