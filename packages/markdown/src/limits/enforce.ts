import {
  addExtensions,
  checkLimit,
  defaultLimits,
  LimitError,
  type Limits,
  useLast
} from '@pymd/util'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {Plan} from '../options/plan.js'
import {checkNesting} from './check-nesting.js'
import {checkDelimiters} from './delimiters.js'
import {nestingGuard} from './nesting-guard.js'

/** Make the processor's parser refuse input past the limits, with or without the dialect. */
export function enforceLimits(processor: Processor, {dialect, limits}: Plan): void {
  // The dialect checks depth as it parses, but not in the kinds that it leaves to micromark.
  const isChecked = dialect && !Object.entries(dialect).some(leavesToMicromark)
  if (!isChecked) addExtensions(processor, {syntax: nestingGuard(limits)})

  useLast(processor, () => {
    const {parser} = processor
    if (!parser) return undefined
    processor.parser = (document, file) => {
      checkLimit('maxLength', document.length, limits)
      // The dialect gives micromark these kinds without our guard.
      if (dialect?.links === false || dialect?.emphasis === false) checkDelimiters(document, limits)
      try {
        const tree = parser(document, file)
        if (!isChecked) checkNesting(tree as Root, limits)
        return tree
      } catch (error) {
        throw explainOverflow(error, limits)
      }
    }
    return undefined
  })
}

function leavesToMicromark([name, value]: [string, unknown]): boolean {
  return value === false && name !== 'lazyOl' && name !== 'smartEmphasis'
}

/** Turn a stack overflow, which a raised `maxDepth` allows, into an error that says so. */
export function explainOverflow<Thrown>(error: Thrown, limits: Limits): Thrown | LimitError {
  if (
    !(error instanceof Error) ||
    !/^(?:Maximum call stack|too much recursion)/.test(error.message)
  ) {
    return error
  }
  const maxDepth = limits.maxDepth ?? defaultLimits.maxDepth
  const message = `Input is nested deeper than the call stack allows; the limit \`maxDepth\` (${maxDepth} levels) is too high to refuse it first`
  return Object.assign(new LimitError('maxDepth', maxDepth), {message, cause: error})
}
