import type {NavLinkNode, PluginContext, PluginMessage, SiteContext} from '@pymd/site'
import {splitUrl} from '../../urls.js'

export type Place = Pick<PluginMessage, 'file' | 'line' | 'setting'>

/** An entry for a URL, a static file or a path that names nothing, which is reported. */
export function linkNode(
  title: string | null,
  target: string,
  place: Place,
  context: SiteContext
): NavLinkNode {
  const file = context.files.get(target)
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
