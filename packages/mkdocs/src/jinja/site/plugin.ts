import type {PluginContext, PluginMessage, SiteContext, SitePlugin, SourcePage} from '@pymd/site'
import {eachNavNode} from '../../nav/walk.js'
import {toEdits} from '../edits.js'
import {type Mistake, render, type Settings} from '../environment.js'
import type {Syntax} from '../syntax/scan.js'
import {NavIndex, SiteValues} from './pages.js'

/** What a plugin that renders pages as templates knows, once it has read its options. */
export interface Templating {
  syntax: Syntax
  renders(page: SourcePage): boolean
  /** A page's title before it is rendered, if that is settled before its text is. */
  titleOf?(page: SourcePage): string | undefined
  /** A section of the navigation has no page. */
  settingsFor(page: SourcePage | undefined, site: SiteValues, context: SiteContext): Settings
  /** `undefined` keeps quiet about a mistake. */
  describe(mistake: Mistake): PluginMessage | undefined
}

/** The stages that render each page's text and title. `prepare` runs once the settings are final. */
export function templateStages(
  prepare: (context: PluginContext) => Templating
): Omit<SitePlugin, 'name'> {
  let templating: Templating
  let index = new NavIndex()

  function run(text: string, page: SourcePage | undefined, context: SiteContext) {
    const {syntax, renders, settingsFor, describe} = templating
    const openings = [
      syntax.variable_start_string,
      syntax.block_start_string,
      syntax.comment_start_string
    ]
    if (!openings.some((opening) => text.includes(opening)) || (page && !renders(page)))
      return undefined
    const settings = {syntax, ...settingsFor(page, new SiteValues(context, index), context)}
    const {output, mistakes} = render(text, settings)
    const messages = mistakes.flatMap((mistake) => {
      const message = describe(mistake)
      return message ? {message, offset: mistake.offset} : []
    })
    return {output, messages}
  }

  function renderTitle(
    title: string,
    page: SourcePage | undefined,
    context: SiteContext,
    place: Partial<PluginMessage> | undefined
  ) {
    const result = run(title, page, context)
    for (const {message} of (place && result?.messages) ?? [])
      context.report({...message, ...place})
    return result?.output.map(({text}) => text).join('')
  }

  return {
    // Other plugins may still change settings, add pages and build the navigation.
    priority: {config: -900, files: -900, nav: -900},

    config(_, context) {
      templating = prepare(context)
    },

    files(files, context) {
      for (const page of files.pages()) {
        const {title} = page.meta
        const written = title === undefined ? templating.titleOf?.(page) : title
        if (typeof written !== 'string') continue
        // The mistakes of a heading are reported with its page.
        const place = title === undefined ? undefined : {file: page.sourcePath, line: 1}
        page.title ??= renderTitle(written, page, context, place) ?? written
      }
    },

    nav(nav, context) {
      index = new NavIndex(nav)
      eachNavNode(nav, (node) => {
        if (!node.title) return
        const page = node.type === 'page' ? node.page : undefined
        node.title = renderTitle(node.title, page, context, {setting: ['nav']}) ?? node.title
      })
      return nav
    },

    markdown(text, context) {
      const result = run(text, context.page, context)
      for (const {message, offset} of result?.messages ?? []) context.report({...message, offset})
      return result && toEdits(text, result.output)
    }
  }
}
