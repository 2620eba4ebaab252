import {type PluginOptions, wildcardsToRegExp} from '@pymd/site'
import type {NotebookOptions} from '@pymd/site/notebooks'

export interface Settings {
  /** Whether the file at an absolute path is a notebook, by `include` and `ignore`. */
  selects(path: string): boolean
  /** Whether the original would have run that notebook, by `execute` and `execute_ignore`. */
  wasExecuted(path: string): boolean
  includeSource: boolean
  includeRequirejs: boolean
  ignoreH1Titles: boolean
  tocDepth: number
  display: Omit<NotebookOptions, 'saveImage'>
}

const known = `include ignore execute execute_ignore include_source include_requirejs ignore_h1_titles
  toc_depth show_input no_input remove_tag_config highlight_extra_classes`
/** These concern running notebooks, or the styles and scripts that a host has its own of. */
const idle = 'allow_errors kernel_name theme custom_mathjax_url cache cache_dir'

export function readSettings(options: PluginOptions): Settings {
  options.allow(`${known} ${idle}`.split(/\s+/))
  const [include, ignore, executeIgnore] = [
    options.texts('include') ?? ['*.py', '*.ipynb', '*.md'],
    options.texts('ignore') ?? [],
    options.texts('execute_ignore') ?? []
  ].map(matcher) as [Matcher, Matcher, Matcher]
  const executes = options.flag('execute') ?? false
  const isBare = options.flag('no_input') ?? false
  const tags = options.section('remove_tag_config')

  return {
    selects: (path) => include(path) && !ignore(path),
    wasExecuted: (path) => executes && !executeIgnore(path),
    includeSource: options.flag('include_source') ?? false,
    includeRequirejs: options.flag('include_requirejs') ?? false,
    ignoreH1Titles: options.flag('ignore_h1_titles') ?? false,
    tocDepth: options.number('toc_depth') ?? 6,
    display: {
      showInput: !isBare && (options.flag('show_input') ?? true),
      showPrompts: !isBare,
      inputClasses: options.text('highlight_extra_classes')?.match(/\S+/g) ?? [],
      hidingTags: {
        cell: tags.texts('remove_cell_tags') ?? [],
        input: tags.texts('remove_input_tags') ?? [],
        outputs: tags.texts('remove_all_outputs_tags') ?? [],
        output: tags.texts('remove_single_output_tags') ?? []
      }
    }
  }
}

type Matcher = (path: string) => boolean

/** A pattern matches the end of a path, step by step. */
function matcher(patterns: string[]): Matcher {
  const stepsOf = (path: string): string[] =>
    path
      .split(/[/\\]/)
      .filter((step) => step && step !== '.')
      .reverse()
  const compiled = patterns.map((pattern) => stepsOf(pattern).map(wildcardsToRegExp))
  return (path) => {
    const steps = stepsOf(path)
    return compiled.some(
      (tests) => tests.length > 0 && tests.every((test, at) => test.test(steps[at] ?? ''))
    )
  }
}
