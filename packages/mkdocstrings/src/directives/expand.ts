import type {PageContext, PluginMessage} from '@pymd/site'
import {eachBlockParent, eachNode} from '@pymd/util'
import type {Parent, Root, RootContent} from 'mdast'
import {NoReaderError} from '../griffe/reader.js'
import type {ApiObject} from '../model/api-object.js'
import type {Library} from '../model/library.js'
import {type ApiDirective, type ApiElement, box, code, paragraph} from '../nodes.js'
import {otherHandler} from '../options/losses.js'
import type {Settings} from '../options/settings.js'
import type {Job} from '../render/job.js'
import {renderEntry} from '../render/object.js'
import {translator} from '../render/words.js'
import {readDirective} from './read.js'

export interface Expansion {
  readonly settings: Settings
  readonly library: Library
  /** The handlers that `mkdocs.yml` configures, which have had their warning. */
  readonly handlers: readonly string[]
  backlinks(object: ApiObject, style: 'flat' | 'tree'): ApiElement | undefined
}

/** Put an entry in the place of each directive of a page, and give what was made, in order. */
export function expandDirectives(tree: Root, context: PageContext, site: Expansion): Job[] {
  const {settings, library} = site
  const jobs: Job[] = []
  const t = translator(settings.locale)
  const codeClass = codeClassOf(context)
  expandIn(tree, [])
  return jobs

  /** A docstring can have directives too. `outer` has those that led here. */
  function expandIn(parent: Parent, outer: ApiDirective[]): void {
    eachBlockParent(parent, (node) => {
      const children: RootContent[] = node.children
      for (const [index, child] of children.entries()) {
        if (child.type === 'apiDirective') children[index] = expand(child, outer)
      }
      return outer.length > 0 || node.type !== 'apiElement'
    })
  }

  function expand(directive: ApiDirective, outer: ApiDirective[]): RootContent {
    const [node = directive] = outer
    const report = (message: PluginMessage): void => context.report({...message, node})
    let entry: ApiElement | undefined
    try {
      if (outer.some(({identifier}) => identifier === directive.identifier)) {
        throw new Error('its docstring leads back to it')
      }
      entry = context.purpose === 'title' ? box('div', '') : render(directive, report)
    } catch (error) {
      const reason = `\`::: ${directive.identifier}\` is left out: ${(error as Error).message}`
      if (!(error instanceof NoReaderError)) report({ruleId: 'api-entry', reason, loss: 'content'})
    }
    if (!entry) return paragraph(code(directive.identifier))

    let isNested = false
    eachNode(entry, (inner) => {
      isNested ||= inner.type === 'apiDirective'
      // Messages about links then point at the directive.
      if (/^(?:link|image|crossReference)$/.test(inner.type)) inner.position = node.position
    })
    if (isNested) expandIn(entry, [...outer, directive])
    entry.position = directive.position
    return entry
  }

  function render(
    directive: ApiDirective,
    report: (message: PluginMessage) => void
  ): ApiElement | undefined {
    const {handler, options} = readDirective(directive, settings, report)
    if (handler !== 'python') {
      if (!site.handlers.includes(handler)) report(otherHandler(handler))
      return undefined
    }
    const object = library.find(directive.identifier, options)
    const {backlinks} = options
    const job: Job = {
      ...{options, t, codeClass, parse: context.parse, entries: [], opened: [], parts: 0},
      // Backlinks come from signatures and from all of a docstring.
      isOutline: context.purpose === 'outline' && !settings.options.backlinks,
      backlinks: (one) =>
        backlinks && context.purpose === 'page' ? site.backlinks(one, backlinks) : undefined
    }
    jobs.push(job)
    for (const {module, reason} of options.show_submodules ? object.dump.unreadable : []) {
      if (!module.startsWith(`${object.path}.`)) continue
      const loss = `\`${module}\` is left out: it is not valid Python (${reason})`
      report({ruleId: 'api-entry', reason: loss, loss: 'content'})
    }
    return renderEntry(object, library.docstringOf(object, options), job)
  }
}

function codeClassOf({config: {extensions, extensionConfigs}}: PageContext): string {
  const name = ['pymdownx.highlight', 'codehilite'].find((one) => extensions.includes(one))
  const given = name && extensionConfigs[name]?.css_class
  return typeof given === 'string' && given ? given : name === 'codehilite' ? name : 'highlight'
}
