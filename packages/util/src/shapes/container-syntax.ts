import type {Extension} from 'micromark-util-types'
import {type DialectRules, dialectRules} from '../dialect/rules.js'
import type {Container} from './container.js'
import {containerConstruct, containerEnd} from './container-construct.js'
import {containerRules} from './container-rule.js'

/**
 * An extension for micromark that reads a container on CommonMark and in the dialect, beside any
 * other `rules`. With content `'below'`, add it with `addExtensionsLast`: the container must end
 * before GFM reads on to see whether a line starts a table.
 */
export function containerSyntax(
  container: Container,
  rules: DialectRules = {name: container.name}
): Extension {
  return {
    document: {[container.marker.charCodeAt(0)]: containerConstruct(container)},
    ...(container.content === 'below' && {flow: {null: containerEnd}}),
    pymd: dialectRules({...rules, blocks: [...containerRules(container), ...(rules.blocks ?? [])]})
  }
}
