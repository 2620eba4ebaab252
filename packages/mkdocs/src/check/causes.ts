import type {SiteMessage} from '../messages.js'
import {sortedBy} from '../nav/order.js'
import {rules} from './rules.js'

/** What a reader loses, the worst first. What is left out with `unknown` effects may be content. */
const headings = [
  'pages',
  'content',
  'unknown',
  'navigation',
  'links',
  'looks',
  'other',
  'info'
] as const

export type Heading = (typeof headings)[number]

export interface Cause {
  heading: Heading
  title: string
  messages: SiteMessage[]
}

/** A plugin that is left out and the places that rely on it are one cause. */
const ofLeftOut = /^(?:unsupported-(?:plugin|extension|hook|syntax)|python-function)$/

/** Group messages by their cause: the worst loss first, and then the errors and the most places. */
export function causesOf(messages: SiteMessage[]): Cause[] {
  const groups = new Map<string, SiteMessage[]>()
  for (const message of messages) {
    const {ruleId = '', actual, fatal} = message
    const rule = ofLeftOut.test(ruleId) && actual ? 'left-out' : ruleId
    const key = JSON.stringify([rule, actual, fatal])
    const group = groups.get(key) ?? []
    groups.set(key, group)
    group.push(message)
  }

  const causes = Array.from(groups.values(), (group) => ({
    heading: headings.find((one) => group.some((message) => headingOf(message) === one)) ?? 'info',
    title: titleOf(group),
    messages: group
  }))
  return sortedBy(causes, ({heading, messages}) => [
    headings.indexOf(heading),
    messages[0]?.fatal ? 0 : 1,
    -messages.length
  ])
}

function headingOf({fatal, loss, ruleId = ''}: SiteMessage): Heading {
  if (fatal === undefined || fatal === null) return 'info'
  return loss ?? (/^unsupported-|^python-function$/.test(ruleId) ? 'unknown' : 'other')
}

function titleOf(group: SiteMessage[]): string {
  const [{reason, ruleId = 'other', actual}] = group as [SiteMessage]
  const isOne = group.every((message) => message.reason === reason)
  if (isOne || (actual && ofLeftOut.test(ruleId) && ruleId !== 'unsupported-syntax')) return reason
  const title =
    rules.get(ruleId)?.title ??
    ruleId.replace(/^./, (first) => first.toUpperCase()).replaceAll('-', ' ')
  return actual ? `${title}, in \`${actual}\`` : title
}
