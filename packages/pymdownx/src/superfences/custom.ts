import {element} from '@pymd/util'
import type {Element} from 'hast'
import {propertiesOf} from '../code/element.js'
import {genericMath, scriptMath} from '../math/markup.js'
import type {CustomFence, Fence} from './options.js'

/** The element of a custom fence. */
export function formatFence(
  fence: Fence,
  {format = 'code'}: CustomFence,
  isSanitized: boolean
): Element | undefined {
  if (typeof format === 'function') return format(fence)

  const {source, className, id, classes, attrs} = fence
  const properties = propertiesOf(id, [className, ...classes], Object.entries(attrs))
  if (format === 'code') return element('pre', properties, [element('code', {}, [source])])
  if (format === 'div') return element('div', properties, [source])

  const {math, tag = 'div', preview = false} = format
  // A sanitizer would take the script, and the formula with it.
  return math === 'mathjax' && !isSanitized
    ? scriptMath(`\n${source}\n`, {tag, isBlock: true, preview})
    : {...genericMath(source, {tag, className, wrap: ['\\[\n', '\n\\]']}), properties}
}
