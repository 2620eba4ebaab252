import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {Survey} from '../tree/survey.js'
import {stepPriority} from './priorities.js'

/** A change to the tree that has a fixed place among those of the other plugins. */
export interface Step {
  name: string
  /** Higher goes first. See `stepPriority`. */
  priority: number
  /** Says `false` if the tree that the first step got leaves nothing to do. See `surveyedRun`. */
  hasWork?: ((survey: Survey) => boolean) | undefined
  run(tree: Root, file: VFile): void
}

declare module 'unified' {
  interface Data {
    pymdSteps?: Step[]
  }
}

/**
 * Make a function that runs steps by priority, and leaves out those that have no work. It takes
 * the place of their transformers. No step may make the nodes or text that a later one looks for.
 */
export function surveyedRun(steps: Step[]): Step['run'] {
  const sorted = byPriority(steps).map((step) => ({
    hasWork: step.hasWork,
    run: step.run.bind(step)
  }))
  return (tree, file) => {
    const survey = new Survey(tree)
    for (const {hasWork, run} of sorted) if (!hasWork || hasWork(survey)) run(tree, file)
  }
}

/**
 * Register steps, and get the transformer that runs them.
 *
 * Steps run by priority whatever the order of `.use()`: a transformer first runs the steps of
 * later plugins that must precede its own. So a plugin's results exist right after its place.
 */
export function addSteps(processor: Processor, ...steps: Step[]): Transformer<Root> {
  const data = processor.data()
  // A copy of a frozen processor inherits its data, and then attaches each plugin again.
  const others = (data.pymdSteps ?? []).filter((old) => !steps.some(({name}) => name === old.name))
  data.pymdSteps = [...others, ...steps]

  let due: Step[] | undefined
  return (tree, file) => {
    // By the first run, the processor is frozen and all steps are known.
    due ??= stepsDue(data.pymdSteps ?? [], steps)
    for (const step of due) step.run(tree, file)
  }
}

function byPriority(steps: Step[]): Step[] {
  return steps.toSorted((a, b) => b.priority - a.priority || (a.name < b.name ? -1 : 1))
}

function stepsDue(all: Step[], own: Step[]): Step[] {
  const first = all.findIndex((step) => own.includes(step))
  if (first === -1) return []

  const sorted = byPriority(all)
  const pulls = (step: Step, steps: Step[]): boolean =>
    step.priority > stepPriority.layout && steps.includes(step)
  const reach = (steps: Step[]): number => sorted.findLastIndex((step) => pulls(step, steps)) + 1
  const isLast = own.includes(all.at(-1) as Step)
  return sorted.slice(reach(all.slice(0, first)), isLast ? sorted.length : reach(own))
}
