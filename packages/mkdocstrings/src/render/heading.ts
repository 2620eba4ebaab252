import {escapeText} from '@pymd/util'
import type {Heading, RootContent} from 'mdast'
import {box, type Content, nodesOf} from '../nodes.js'
import type {Entry, Job} from './job.js'

interface HeadingParts {
  id: string
  level: number
  classes?: string
  /** What the table of contents shows, as HTML. */
  label?: string
  name?: string
  /** The kind of badge that it has there, for hosts that show labels as text. */
  badge?: string | undefined
  content: Content
  isHidden?: boolean
}

export function heading(parts: HeadingParts): RootContent {
  const {id, level, classes, label, name, badge, content, isHidden} = parts
  const hProperties = {id, dataTocSymbol: badge, ...(classes && {className: classes.split(' ')})}
  const children = nodesOf<Heading['children'][0]>(content)
  // HTML has no seventh level, and mkdocstrings lists none in the table of contents.
  if (level > 6) {
    const data = isHidden
      ? {hName: 'a', hProperties: {id}}
      : {hName: 'div', hProperties: {...hProperties, role: 'heading', ariaLevel: level}}
    return {type: 'apiElement', children: isHidden ? [] : children, data}
  }
  return {
    type: 'heading',
    depth: Math.max(1, level) as Heading['depth'],
    children,
    data: {hProperties: {...hProperties, dataTocLabel: label}, api: {isHidden, name}}
  }
}

/** The heading of an object or a parameter, which other pages and other sites can link to. */
export function entryHeading(
  entry: Entry,
  job: Job,
  parts: Omit<HeadingParts, 'id' | 'label'> & {symbol: string; name: string}
): RootContent {
  job.entries.push(entry)
  const symbol = `<code class="doc-symbol doc-symbol-toc doc-symbol-${parts.symbol}"></code>\u00A0`
  const badge = job.options.show_symbol_type_toc ? parts.symbol : undefined
  const label = (badge ? symbol : '') + escapeText(parts.name)
  return heading({...parts, id: entry.object.path + entry.suffix, label, badge})
}

export function symbolBadge(symbol: string): Content {
  return [box('code', `doc-symbol doc-symbol-heading doc-symbol-${symbol}`), ' ']
}
