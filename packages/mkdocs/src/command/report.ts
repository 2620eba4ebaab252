import {relative} from 'node:path'
import {printable} from '@pymd/util'
import {type Cause, causesOf, type Heading} from '../check/causes.js'
import type {CheckResult} from '../check/check-site.js'
import type {SiteMessage} from '../messages.js'
import {countsOf, severityOf} from './format.js'

const fewPlaces = 3

const headings: Record<Heading, string> = {
  pages: 'Pages that are lost',
  content: 'Content that is lost or wrong',
  unknown: 'Left out, with effects that are not known',
  navigation: 'Navigation that changes',
  links: 'Links that are dead',
  looks: 'Looks that change',
  other: 'Other mistakes',
  info: 'For your information'
}

/** Each cause once, the worst first. A place starts with `file:line:column`, which editors link. */
export function toReport(result: CheckResult, isVerbose: boolean): string {
  const {pages, errors, warnings, infos} = countsOf(result)
  const checked = `Checked ${counted(pages, 'page')}`
  if (result.messages.length === 0) return `${checked}: no problems\n`

  const causes = causesOf(result.messages)
  const lines = causes.flatMap((cause, index) => [
    ...(cause.heading === causes[index - 1]?.heading ? [] : [headings[cause.heading], '']),
    ...linesOf(cause, isVerbose),
    ''
  ])
  lines.push(
    `${checked}: ${counted(errors, 'error')}, ${counted(warnings, 'warning')}, ${infos} info`
  )
  return `${lines.map(printable).join('\n')}\n`
}

function linesOf({title, messages}: Cause, isVerbose: boolean): string[] {
  const [first] = messages as [SiteMessage]
  const shown = isVerbose || messages.length <= fewPlaces + 1 ? messages : samplesOf(messages)
  const hidden = messages.length - shown.length
  const files = new Set(messages.map(({file}) => file)).size
  const count =
    messages.length > 1 ? ` (${messages.length} places in ${counted(files, 'file')})` : ''
  const advice = new Set(shown.flatMap(({note}) => note ?? []))
  return [
    `  ${severityOf(first)}: ${title}${count} [${first.ruleId ?? 'other'}]`,
    ...shown.map(({file = '', line, column, reason}) => {
      const place = [relative('', file), line, column].filter(Boolean).join(':')
      return `    ${place}${reason === title ? '' : `: ${reason}`}`
    }),
    ...(hidden > 0 ? [`    and ${hidden} more, which --verbose lists`] : []),
    ...Array.from(advice, (sentence) => `    > ${sentence}`)
  ]
}

/** Places in different files, where there are enough of those, tell more than neighbours. */
function samplesOf(messages: SiteMessage[]): SiteMessage[] {
  const firsts = messages.filter(({file}, index) => file !== messages[index - 1]?.file)
  return (firsts.length < fewPlaces ? messages : firsts).slice(0, fewPlaces)
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
