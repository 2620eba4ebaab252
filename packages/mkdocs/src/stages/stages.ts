import type {
  PageContext,
  PluginMessage,
  SiteConfig,
  SiteContext,
  SitePlugin,
  Stage,
  TextEdit
} from '@pymd/site'
import {EditedText, pymdData, type Range} from '@pymd/util'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Config} from '../config.js'
import {type Problem, report} from '../messages.js'
import type {PageSource} from '../pages/source-files.js'
import {encodeSegment, relativeUrl} from '../urls.js'
import {checkedEdits, joinEdits} from './edits.js'
import {reader} from './reader.js'
import type {Selected} from './select.js'

/** What a site offers to each of its plugins alike. */
export type Services = Pick<
  SiteContext,
  'files' | 'readNav' | 'titleOf' | 'parse' | 'treeOf' | 'outlineOf'
>

/** One reading of one page. */
export interface PageRun extends Pick<PageContext, 'purpose' | 'parse' | 'treeOf'> {
  page: PageSource
  file: VFile
}

type Locate = (range: Range) => VFileMessage['place']

/** Runs the plugins of a site, each with its context. */
export class Stages {
  /** The files and folders that plugins have read. */
  readonly dependencies = new Set<string>()
  readonly #byStage = new Map<Stage, Selected[]>()

  constructor(
    private readonly selected: Selected[],
    private readonly config: Config,
    private readonly siteConfig: SiteConfig,
    private readonly services: () => Services,
    /** What `once` has made, in any language. */
    readonly shared = new Map<string, unknown>()
  ) {}

  readonly #once = <Value>(key: string, make: () => Value): Value => {
    if (!this.shared.has(key)) this.shared.set(key, make())
    return this.shared.get(key) as Value
  }

  has(stage: Stage): boolean {
    return this.#of(stage).length > 0
  }

  /** Run one of the stages that are for the whole site. */
  async run(
    stage: Stage,
    call: (plugin: Required<SitePlugin>, context: SiteContext) => unknown
  ): Promise<void> {
    for (const selected of this.#of(stage)) {
      try {
        await call(selected.plugin as Required<SitePlugin>, this.#context(selected, stage))
      } catch (error) {
        throw blamed(error, selected, stage)
      }
    }
  }

  /** The edits of all plugins to a page's body. `locate` finds a range of that in the file. */
  edit(body: string, run: PageRun, locate: Locate): TextEdit[] {
    let edits: TextEdit[] = []
    let edited = new EditedText(body, edits)
    const at = (offset: number): VFileMessage['place'] => {
      const start = edited.toSource(offset, false)
      return locate({start, end: start})
    }
    this.#eachOnPage('markdown', run, at, (plugin, context) => {
      const result = refusingPromise(plugin.markdown(edited.text, context))
      if (result === undefined || result === null || result === edited.text) return
      edits = joinEdits(body, edits, checkedEdits(result, edited.text))
      edited = new EditedText(body, edits)
    })
    return edits
  }

  transform(tree: Root, run: PageRun): void {
    this.#eachOnPage('tree', run, undefined, (plugin, context) => {
      refusingPromise(plugin.tree(tree, context))
    })
  }

  #of(stage: Stage): Selected[] {
    const priority = ({plugin}: Selected): number => plugin.priority?.[stage] ?? 0
    const plugins =
      this.#byStage.get(stage) ??
      this.selected.filter(({plugin}) => plugin[stage]).sort((a, b) => priority(b) - priority(a))
    this.#byStage.set(stage, plugins)
    return plugins
  }

  #context({plugin, options}: Selected, stage: Stage): SiteContext {
    const {config} = this
    return {
      ...(stage === 'config' ? ({} as Services) : this.services()),
      ...reader(this.siteConfig, (path) => this.dependencies.add(path)),
      config: this.siteConfig,
      options,
      once: this.#once,
      report(message) {
        const {file, line, setting = options.path} = message
        if (file) report(config.messages, toProblem(message, plugin), {file, at: line})
        else config.report(setting, toProblem(message, plugin))
      }
    }
  }

  #eachOnPage(
    stage: Stage,
    {page, file, purpose, parse, treeOf}: PageRun,
    at: ((offset: number) => VFileMessage['place']) | undefined,
    call: (plugin: Required<SitePlugin>, context: PageContext) => void
  ): void {
    const onUse = (path: string): void => {
      const data = pymdData(file)
      data.includes ??= []
      if (!data.includes.includes(path)) data.includes.push(path)
      this.dependencies.add(path)
    }
    for (const selected of this.#of(stage)) {
      const context: PageContext = {
        ...this.services(),
        ...reader(this.siteConfig, onUse),
        ...{config: this.siteConfig, options: selected.options, page, purpose, parse, treeOf},
        once: this.#once,
        linkTo: ({path}, fragment) =>
          relativeUrl(page.path, path).split('/').map(encodeSegment).join('/') +
          (fragment ? `#${fragment}` : ''),
        report: (message) => {
          const {line, node, offset, setting} = message
          const inPage = offset === undefined ? (node?.position ?? line) : at?.(offset)
          const place = setting
            ? this.config.placeOf(setting)
            : {file: message.file ?? page.place, at: message.file ? line : inPage}
          report(file.messages, toProblem(message, selected.plugin), place)
        }
      }
      try {
        call(selected.plugin as Required<SitePlugin>, context)
      } catch (error) {
        throw blamed(error, selected, stage)
      }
    }
  }
}

function toProblem(message: PluginMessage, {name}: SitePlugin): Problem {
  const {level = 'warn', ruleId, reason, advice, loss} = message
  return {level, ruleId, reason, advice, loss, subject: name}
}

function refusingPromise<Result>(result: Result): Result {
  if (!(result instanceof Promise)) return result
  result.catch(() => {})
  throw new TypeError('it gave a promise, but a page cannot wait; load what it needs in `files`')
}

/** An error of the configuration starts with its file and line, and needs no more. */
function blamed(error: unknown, {plugin}: Selected, stage: Stage): unknown {
  if (!(error instanceof Error) || /^[^\n]*:\d+: |^Plugin `/.test(error.message)) return error
  error.message = `Plugin \`${plugin.name}\` failed in the stage \`${stage}\`: ${error.message}`
  return error
}
