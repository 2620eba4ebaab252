import {decodeReferences, element, HtmlScanner, type HtmlToken} from '@pymd/util'
import type {Element, ElementContent, Properties} from 'hast'
import {find, svg} from 'property-information'

/** An SVG file as hast, so that no host needs raw HTML for an icon. It is XML: all tags close. */
export function parseSvg(source: string): ElementContent[] {
  const scanner = new HtmlScanner(source, new Set())
  const open = [element('', {}, [])]
  let from = 0

  for (let token = scanner.next(0, true); token; token = scanner.next(from, true)) {
    const parent = open.at(-1) as Element
    const text = decodeReferences(source.slice(from, token.start))
    const markup = source.slice(token.start, token.end)
    if (text && open.length > 1) parent.children.push({type: 'text', value: text})
    from = token.end

    if (token.kind === 'close') {
      if (open.length > 1) open.pop()
    } else if (token.kind !== 'other') {
      const child = element(markup.slice(1, token.name.length + 1), propertiesOf(token), [])
      parent.children.push(child)
      if (token.kind === 'open') open.push(child)
    } else if (markup.startsWith('<![CDATA[')) {
      parent.children.push({type: 'text', value: markup.slice(9, -3)})
    } else if (markup.startsWith('<!--!')) {
      // Such a comment credits the author, as the icon's licence asks.
      parent.children.push({type: 'comment', value: markup.slice(4, -3)})
    }
  }
  return (open[0] as Element).children
}

function propertiesOf({attributes}: HtmlToken): Properties {
  return Object.fromEntries(
    attributes.map(({name, value = ''}) => {
      const {property} = find(svg, name)
      const text = decodeReferences(value, 'attribute')
      return [property, property === 'className' ? text.split(/\s+/) : text]
    })
  )
}
