import type {NavNode, PluginContext, PluginMessage, SiteContext} from '@pymd/site'
import {splitUrl} from '../../urls.js'

export type Place = Pick<PluginMessage, 'file' | 'line' | 'setting'>

/** The entry for a URL or a path below `docs_dir`, as in `nav`. One that names nothing is reported. */
export function nodeFor(
  title: string | null,
  target: string,
  place: Place,
  context: SiteContext
): NavNode {
  const {files, config} = context
  const page = files.page(target)
  if (page?.status === 'included' || (page?.status === 'draft' && config.drafts)) {
    return {type: 'page', title, page}
  }
  const file = files.get(target)
  if (!file && !splitUrl(target).isExternal && !target.startsWith('/')) {
    reportMissing(target, place, context)
  }
  return {type: 'link', title, url: file?.url ?? target}
}

export function reportMissing(
  target: string,
  place: Place & Pick<PluginMessage, 'level'>,
  {report}: SiteContext
): void {
  const reason = `The navigation names \`${target}\`, which is not among the site's files`
  report({ruleId: 'missing-nav-target', reason, loss: 'navigation', ...place})
}

/** The place of the first line of a file that has this text. */
export function placeIn(file: string, text: string, {read}: PluginContext): Place {
  const index = read(file)
    .split('\n')
    .findIndex((line) => line.includes(text))
  return {file, line: index + 1 || undefined}
}

export function reportAtTop(
  key: string,
  file: string,
  level: PluginMessage['level'],
  context: SiteContext
): void {
  const reason = `\`${key}\` has no effect at the top of the navigation`
  context.report({level, ruleId: 'no-effect', reason, ...placeIn(file, `${key}:`, context)})
}
