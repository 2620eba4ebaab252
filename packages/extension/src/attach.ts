import {addExtensions, addSteps, type Step} from '@pymd/util'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {wrapParser} from './parse.js'
import {Postprocessing} from './postprocess.js'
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
/** How deep presets that call `this.use()` may nest and still bring the parser or the compiler. */
const presetDepth = 4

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
  afterOtherPlugins(processor, presetDepth, () => {
    if (turn !== shared.count) return
    wrapParser(processor, stages)
    postprocessing.wrapCompiler()
  })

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

/** A plugin that is added while another is attached goes to the end of the line. */
function afterOtherPlugins(processor: Processor, rounds: number, callback: () => void): void {
  processor.use(function later() {
    // A copy of the processor inherits this plugin, and gets one of its own too.
    if (this !== processor) return
    if (rounds > 0) afterOtherPlugins(processor, rounds - 1, callback)
    else callback()
  })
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
