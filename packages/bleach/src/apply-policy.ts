import type {Root} from 'hast'
import {parse} from './parse.js'
import {filterFor, type Policy} from './policy.js'
import {haveSameContent} from './same-content.js'
import {toHast} from './to-hast.js'

const maxPasses = 8
const batchSize = 100

/**
 * Reduce a tree or a piece of HTML to what a policy allows.
 *
 * The parser's repairs can give a tree that reads differently once it is written out, such as a
 * link in a link. So the result is read again until it stays the same.
 */
export function applyPolicy(input: Root | string, policy: Policy): Root {
  const filter = filterFor(policy)
  let tree = read(input)
  // A tree that was read as it is has just shown that it is stable.
  if (typeof input !== 'string' && haveSameContent(input, tree)) return tree
  for (let pass = 0; pass < maxPasses; pass++) {
    if (isStable(tree)) return tree
    tree = read(tree)
  }

  // Only markup that was built to keep changing gets here. As text it is safe, and all there.
  return read(tree, {...policy, allowsTag: () => false})

  function read(source: Root | string, rules = policy): Root {
    return toHast(parse(source, rules), policy, filter)
  }

  /** Top-level nodes are checked a few at a time, so that no second tree is held in memory. */
  function isStable({children}: Root): boolean {
    for (let start = 0; start < children.length; start += batchSize) {
      const batch: Root = {type: 'root', children: children.slice(start, start + batchSize)}
      if (!haveSameContent(batch, read(batch))) return false
    }
    return true
  }
}

/** Give a new tree the position and data of the root that it was made from. */
export function keepRoot(original: Root, result: Root): Root {
  return {...original, children: result.children}
}
