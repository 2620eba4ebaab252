import {resolve} from 'node:path'
import {readText} from '@pymd/site'
import type {SiteMessage} from '../messages.js'
import type {Site} from '../types.js'

type Event = [names: RegExp, loss: SiteMessage['loss'], stage: string]

/** MkDocs' events, the one that can lose the most first, and our stage for each. */
const events: Event[] = [
  [/^files$/, 'pages', 'files'],
  [/^page_(?:markdown|read_source)$/, 'content', 'markdown'],
  [/^(?:page_content|post_page)$/, 'content', 'tree'],
  [/^nav$/, 'navigation', 'nav'],
  [/^(?:config|startup|pre_build)$/, undefined, 'config'],
  [/^pre_page$/, undefined, 'files'],
  [/^post_build$/, undefined, 'outputs']
]

const ofTemplates = /^(?:env|(?:page|template)_context|(?:pre|post)_template)$/
const ofNoReader = /^(?:serve|shutdown|build_error)$/

/** Say what a hook that is not run does, as far as the names of its functions tell. */
export function describeHook(message: SiteMessage, site: Site): void {
  const names = eventsOf(resolve(site.configPath, '..', message.actual ?? ''))
  if (names.length === 0) return
  const found = events.filter(([pattern]) => names.some((name) => pattern.test(name)))
  const [worst] = found
  if (worst) {
    const stages = [...new Set(found.map(([, , stage]) => `\`${stage}\``))].join(' and ')
    message.loss = worst[1]
    message.note = `Port it to ${stages} of a site plugin with the name \`${message.actual}\`.`
  } else if (names.some((name) => ofTemplates.test(name))) {
    message.loss = 'looks'
    message.note = "It works on the old theme's templates. The host's layout takes their place."
  } else if (names.every((name) => ofNoReader.test(name))) {
    message.fatal = undefined
    message.note = 'No page changes without it.'
  }
}

function eventsOf(file: string): string[] {
  try {
    return Array.from(readText(file).matchAll(/^(?:def )?on_(\w+)/gm), ([, name = '']) => name)
  } catch {
    return []
  }
}
