// The custom fences and inline code whose functions are a site's own Python.
import {escapeRegExp, isRecord} from '@pymd/util'
import {listEntries} from '../listed.js'
import type {SiteMessage} from '../messages.js'
import type {Site} from '../types.js'
import {fence, type InUse} from './syntaxes.js'

/** The syntax of each, with the message about its function, which is now named as the cause. */
export function ownFences({settings}: Site, messages: SiteMessage[]): InUse[] {
  const ofFunctions = messages.filter(({ruleId}) => ruleId === 'python-function')
  const listed = (key: string): Array<Record<string, unknown>> =>
    listEntries(settings, 'markdown_extensions').flatMap(({options}) => {
      const items = isRecord(options) && options[key]
      return Array.isArray(items) ? items.filter(isRecord) : []
    })

  return ['custom_fences', 'custom_inline'].flatMap((key) =>
    listed(key).flatMap(({name, format, validator}) => {
      const causes = ofFunctions.filter(({reason}) =>
        [format, validator].some((dotted) => reason.includes(`\`${dotted}\``))
      )
      const [cause] = causes
      if (!cause) return []
      const subject = String(format ?? validator)
      for (const message of causes) message.actual = subject

      const language = name === '*' ? '\\w' : `${escapeRegExp(String(name))}(?![\\w-])`
      // `markdown_exec` takes over whole languages, but runs only the fences that ask for it.
      const rest = subject.startsWith('markdown_exec.') ? '.*\\bexec=' : ''
      const inline = {start: new RegExp(`\`(?:#!|:::)${language}`), worksInCode: true} as const
      return {cause, ...(key === 'custom_inline' ? inline : fence(language + rest))}
    })
  )
}
