import {is} from '@pymd/util'
import {Registry} from './registry.js'
import type {Stages} from './types.js'

const methods: Record<keyof Stages, string[]> = {
  preprocessors: ['run'],
  blockProcessors: ['test', 'run'],
  inlinePatterns: ['handleMatch'],
  treeProcessors: ['run'],
  postprocessors: ['run']
}

export function createStages(): Stages {
  return Object.freeze({
    preprocessors: new Registry(),
    blockProcessors: new Registry(),
    inlinePatterns: new Registry(),
    treeProcessors: new Registry(),
    postprocessors: new Registry()
  } satisfies Stages)
}

/** Report a malformed processor when it is added, and not in the middle of some document. */
export function checkStages(owner: string, stages: Stages): void {
  for (const [stage, names] of Object.entries(methods)) {
    for (const {item, name} of stages[stage as keyof Stages].entries()) {
      const fields: Record<string, unknown> = Object(item)
      const missing = names.find((method) => typeof fields[method] !== 'function')
      const subject = `${owner}: \`${name}\` in \`${stage}\``
      if (missing) throw new TypeError(`${subject} needs a method \`${missing}\``)
      // Nothing waits for a processor, so this throws for an `async` one.
      for (const method of names) is.syncFunction.guard?.(fields[method], subject)
      if (stage === 'inlinePatterns' && !(fields.pattern instanceof RegExp)) {
        throw new TypeError(`${subject} needs a regular expression as \`pattern\``)
      }
    }
  }
}
