import {addExtensions, addSteps, type Step, useLast} from '@pymd/util'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {wrapParser} from './parse.js'
import {Postprocessing} from './postprocess.js'
import {setPreprocessors} from './preprocess.js'
import type {RegistryEntry} from './registry.js'
import {checkStages, createStages} from './stages.js'
import {elementToMarkdown} from './to-markdown.js'
import type {Stages, TreeProcessor} from './types.js'

/** What the extensions of one processor share. */
interface Shared {
  stages: Stages
  postprocessing: Postprocessing
  /** The number of extensions so far. */
  count: number
}

// Not in `processor.data()`: a copy inherits that, and then attaches each plugin again.
const sharedBy = new WeakMap<Processor, Shared>()
const stepPrefix = 'extension:'

/** Add an extension's processors to those of the others. */
export function attach(
  processor: Processor,
  name: string,
  extend: (stages: Stages) => void
): Transformer<Root> {
  const shared = sharedBy.get(processor) ?? share(processor)
  const {stages, postprocessing} = shared
  const known = new Set(stages.treeProcessors.entries())
  extend(stages)
  checkStages(name, stages)
  postprocessing.publish(stages.postprocessors)

  const turn = ++shared.count
  useLast(processor, () => {
    if (turn !== shared.count) return undefined
    wrapParser(processor, stages)
    postprocessing.wrapCompiler()
    return undefined
  })

  // After the other stages' wrapper, so that they get the rewritten text.
  setPreprocessors(processor, stages.preprocessors)

  const added = stages.treeProcessors.entries().filter((entry) => !known.has(entry))
  const runSteps = addSteps(processor, ...added.map((entry) => toStep(entry, stages)))
  return (tree, file) => {
    runSteps(tree, file, () => {})
    if (turn === 1) postprocessing.checkCompiler(file)
  }
}

function share(processor: Processor): Shared {
  const data = processor.data()
  data.pymdSteps = (data.pymdSteps ?? []).filter(({name}) => !name.startsWith(stepPrefix))
  addExtensions(processor, {toMarkdown: elementToMarkdown()})

  const shared = {stages: createStages(), postprocessing: new Postprocessing(processor), count: 0}
  sharedBy.set(processor, shared)
  return shared
}

function toStep({item, name, priority}: RegistryEntry<TreeProcessor>, stages: Stages): Step {
  return {
    name: stepPrefix + name,
    priority,
    run(tree, file) {
      // A later extension may have removed it.
      if (stages.treeProcessors.get(name) !== item) return
      const result = item.run(tree, file)
      if (result === undefined) return
      if (result?.type !== 'root') {
        throw new TypeError(`Tree processor \`${name}\` must return a root or nothing`)
      }
      Object.assign(tree, result)
    }
  }
}
