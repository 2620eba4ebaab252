import {resolve} from 'node:path'
import {isInside, isSafeOutputPath, type OutputFile, type SourcePage} from '@pymd/site'
import {checkOptions, is, isRecord, type Schema} from '@pymd/util'
import {describeSite} from './describe.js'
import {Edition} from './edition.js'
import {forwardingPage} from './forwarding-page.js'
import {checkAnchors} from './links/check-anchors.js'
import {anchorsIn} from './links/html.js'
import type {AnchorLink} from './links/rewrite.js'
import type {SiteMessage} from './messages.js'
import {linkNeighbours, toNav} from './nav/publish.js'
import {collectOutputs} from './outputs.js'
import {Content} from './pages/content.js'
import {routingSchema} from './render/host-plugin.js'
import type {Conversion} from './render/renderer.js'
import {visitsKey, visitsOf} from './render/visits.js'
import type {LoadOptions, Page, RenderedPage, Routing, Site, SiteFile} from './types.js'

export const loadSchema: Schema<LoadOptions> = {
  ...routingSchema,
  drafts: is.boolean,
  env: {accepts: 'an object', test: isRecord},
  markdown: is.syncFunction,
  plugins: {accepts: 'a list of site plugins', test: Array.isArray},
  pluginOptions: {
    accepts: 'an object of options by plugin',
    test: (value) => isRecord(value) && Object.values(value).every(isRecord)
  },
  root: is.string
}

/** Read a `mkdocs.yml`, or the one in a folder, with the pages and files of its site. */
export async function loadSite(
  path: string | URL = '.',
  options?: Readonly<LoadOptions> | null
): Promise<Site> {
  return (await openSite(path, checkOptions('loadSite', loadSchema, options))).site
}

export interface CheckedConversion extends Omit<Conversion, 'anchorLinks'> {
  anchors: ReadonlySet<string>
  anchorLinks: Array<AnchorLink<SiteFile>>
}

export interface OpenSite {
  site: Site
  isReadable(page: Page): boolean
  convert(page: Page): CheckedConversion
}

export async function openSite(path: string | URL, options: LoadOptions): Promise<OpenSite> {
  const first = await Edition.load(path, options)
  const editions = [first]
  for (const language of first.siteConfig.languages.slice(1)) {
    editions.push(await Edition.load(path, options, {language, first}))
  }

  const about = describeSite(first)
  const content = new Content(editions)
  const {renderer} = first
  const visit = visitsOf(content, options)
  const pageOf = (source: SourcePage): Page => content.of(source) as Page
  const navs = editions.map(({nav}) => toNav(nav, pageOf, renderer.isSanitized))
  for (const {nav} of editions.toReversed()) linkNeighbours(nav, pageOf)

  const messages: SiteMessage[] = []
  const gatherMessages = (): void => addDistinct(messages, editions)
  let outputs: Promise<OutputFile[]> | undefined
  gatherMessages()

  const site: Site & {[visitsKey]: unknown} = {
    ...about,
    ...{pages: content.pages, files: content.files, excluded: content.excluded, messages},
    nav: navs[0] ?? [],
    locales: editions.flatMap(({siteConfig: {language, settings}}, index) =>
      language ? {...language, nav: navs[index] ?? [], settings} : []
    ),
    redirects: Object.fromEntries(editions.flatMap(({files}) => [...files.redirects])),
    watch: watchedBy(editions),
    page: (wanted) => content.find(wanted),
    render,
    async outputs({base} = options) {
      outputs ??= collectOutputs(editions, content.generated).finally(gatherMessages)
      const pages = Object.entries(site.redirects).map(([from, to]) =>
        forwardingPage(from, to, base)
      )
      return [...pages.filter(({outputPath}) => isSafeOutputPath(outputPath)), ...(await outputs)]
    },
    checkAnchors: (resultOf) =>
      checkAnchors(site, site.pages.filter(isReadable), convert, resultOf),
    hasPageStages: first.stages.has('markdown') || first.stages.has('tree'),
    [visitsKey]: (routing: Routing) => visitsOf(content, routing)
  }
  return {site, isReadable, convert}

  function isReadable(page: Page): boolean {
    return !content.originOf(page).source.reading.failure
  }

  async function render(wanted: string): Promise<RenderedPage> {
    const page = content.find(wanted)
    if (!page) throw new Error(`${wanted}: the site has no such page in ${about.docsDir}`)
    const {failure} = content.originOf(page).source.reading
    if (failure) throw new Error(`${wanted}: ${failure.message}`)
    const {url, title, titleText, meta} = page
    try {
      const {html, toc, tocTokens, messages, includes} = renderer.convert(visit(page))
      return {html, url, title, titleText, meta, toc, tocTokens, messages, includes}
    } catch (error) {
      if (error instanceof Error) error.message = `${page.path}: ${error.message}`
      throw error
    }
  }

  function convert(page: Page): CheckedConversion {
    const conversion = renderer.convert(visit(page))
    const anchors = anchorsIn(conversion.html)
    for (const declared of content.originOf(page).source.anchors) anchors.add(declared)
    return {...conversion, anchors, anchorLinks: conversion.anchorLinks.map(published)}
  }

  function published(link: AnchorLink): AnchorLink<SiteFile> {
    return {...link, target: content.of(link.target)}
  }
}

/** Each language reads the same configuration, and so has mostly the same to say. */
function addDistinct(messages: SiteMessage[], editions: Edition[]): void {
  const keyOf = ({file, line, reason}: SiteMessage): string => `${file}:${line}:${reason}`
  const seen = new Set(messages.map(keyOf))
  for (const message of editions.flatMap(({config}) => config.messages)) {
    if (!seen.has(keyOf(message))) messages.push(message)
    seen.add(keyOf(message))
  }
}

function watchedBy(editions: Edition[]): string[] {
  const paths = editions.flatMap(({config, siteConfig: {docsDir}, stages}) => [
    ...config.files,
    docsDir,
    ...config.list('watch').map((entry) => resolve(config.path, '..', String(entry))),
    ...[...stages.dependencies].filter((path) => !isInside(docsDir, path))
  ])
  return [...new Set(paths)]
}
