import {showProgress} from '@pymd/site'
import {printable, printableJson} from '@pymd/util'
import type {Comparison} from '../compare/compare.js'
import {counted} from './report.js'
import type {Subcommand} from './subcommand.js'
import {print} from './terminal.js'

const shownPages = 20
const shownOnPage = 3

export const compare: Subcommand = {
  summary: 'List the URLs, anchors, links and text that the built site OLD has and NEW lacks.',
  operands: ['OLD', 'NEW'],
  takesNoConfig: true,
  flags: {json: {type: 'boolean'}, verbose: {type: 'boolean', short: 'v'}},
  help: `      --json          write {urls, anchors, links, text, summary}, with all that is lost
  -v, --verbose       list all that is lost, and not only the first few`,

  async run({operands: [before = '', after = ''], flags}) {
    const {compareSites} = await import('../compare/compare.js')
    const comparison = compareSites(before, after, showProgress)
    showProgress('')
    const {pageCount: pages, ...losses} = comparison
    const summary = {
      pages,
      urls: losses.urls.length,
      anchors: losses.anchors.reduce((sum, {anchors}) => sum + anchors.length, 0),
      links: losses.links.reduce((sum, {targets}) => sum + targets.length, 0),
      passages: losses.text.reduce((sum, {passages}) => sum + passages.length, 0)
    }
    const isWhole = summary.urls + summary.anchors + summary.links + summary.passages === 0
    const last = isWhole
      ? 'nothing is lost'
      : `lost are ${counted(summary.urls, 'URL')}, ${counted(summary.anchors, 'anchor')}, ${counted(summary.links, 'link')} and ${counted(summary.passages, 'passage')}`
    const lines = [
      ...linesOf(comparison, !!flags.verbose),
      `Compared ${counted(pages, 'page')}: ${last}`
    ]
    await print(
      `${flags.json ? printableJson({...losses, summary}) : lines.map(printable).join('\n')}\n`
    )
    return isWhole
  }
}

function linesOf({urls, anchors, links, text}: Comparison, isVerbose: boolean): string[] {
  const some = <Item>(items: Item[], count: number, lines: (item: Item) => string[]): string[] => {
    const shown = isVerbose ? items : items.slice(0, count)
    const rest = items.length - shown.length
    const more = rest > 0 ? [`and ${rest} more; --verbose lists all`] : []
    return [...shown.flatMap(lines), ...more].map((line) => `  ${line}`)
  }
  const sections = {
    'URLs that are gone': some(urls, shownPages, (url) => [url]),
    'Anchors that are gone': some(anchors, shownPages, (page) => [
      page.url,
      ...some(page.anchors, shownOnPage, (anchor) => [`#${anchor}`])
    ]),
    'Links and images that are gone, or lead elsewhere': some(links, shownPages, (page) => [
      page.url,
      ...some(page.targets, shownOnPage, (target) => [`to ${target}`])
    ]),
    'Text that is gone': some(text, shownPages, (page) => [
      page.url,
      ...some(page.passages, shownOnPage, ({text, words}) => [
        `"${shortened(text, 80)}" lacks: ${shortened(words.join(' '), 60)}`
      ])
    ])
  }
  return Object.entries(sections).flatMap(([title, lines]) =>
    lines.length > 0 ? [`${title}:`, ...lines, ''] : []
  )
}

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text
}
