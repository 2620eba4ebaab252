import type {SiteData} from '@pymd/astro'
import type {Site} from '@pymd/mkdocs'
import {isRecord} from '@pymd/util'
import {ownFile} from '../assets.js'
import {lists, themeOf} from './settings.js'
import {toSidebar} from './sidebar.js'

/** Those of Starlight's options that we look at. */
export interface StarlightOptions {
  components?: Record<string, string>
  customCss?: string[]
  expressiveCode?: boolean | {frames?: object | boolean}
  markdown?: {processedDirs?: string[]}
  pagination?: boolean
  plugins?: object[]
  sidebar?: unknown
  title?: unknown
  titleDelimiter?: string
  [name: string]: unknown
}

interface PluginContext {
  config: StarlightOptions
  updateConfig(config: StarlightOptions): void
  addRouteMiddleware(middleware: {entrypoint: string; order: 'pre'}): void
}

/** It comes after the user's plugins, so that it replaces no component of theirs. */
const plugin = {
  name: '@pymd/starlight',
  hooks: {
    'config:setup'({config, updateConfig, addRouteMiddleware}: PluginContext) {
      const PageTitle = ownFile('components/PageTitle.astro')
      updateConfig({components: {PageTitle, ...config.components}})
      addRouteMiddleware({entrypoint: ownFile('dist/middleware.js'), order: 'pre'})
    }
  }
}

const forges = ['bitbucket', 'codeberg', 'github', 'gitlab']

/** What `mkdocs.yml` says, with the user's own options on top. */
export function starlightOptions(
  site: Site,
  data: SiteData,
  own: StarlightOptions
): StarlightOptions {
  const theme = themeOf(site)
  const {customCss = [], expressiveCode, markdown, plugins = []} = own
  return {
    title: data.title,
    description: data.description,
    sidebar: toSidebar(data, lists(theme.features, 'navigation.expand')),
    social: socialLinks(site),
    locales: localesOf(theme.language ?? theme.locale),
    ...own,
    customCss: [ownFile('style.css'), ...customCss],
    expressiveCode: expressiveCode !== false && keepingComments(expressiveCode),
    markdown: {...markdown, processedDirs: [site.docsDir, ...(markdown?.processedDirs ?? [])]},
    plugins: [...plugins, plugin]
  }
}

/** Expressive Code would take a first comment that looks like a path out of the code. */
function keepingComments(given: StarlightOptions['expressiveCode']): object {
  const {frames, ...rest} = isRecord(given) ? given : {frames: undefined}
  const own = isRecord(frames) ? frames : {}
  return {...rest, frames: frames !== false && {extractFileNameFromCode: false, ...own}}
}

function socialLinks({repoName, repoUrl}: Site): object[] {
  if (!repoUrl || !URL.canParse(repoUrl)) return []
  const {hostname} = new URL(repoUrl)
  const icon = forges.find((name) => hostname.includes(name)) ?? 'code-branch'
  return [{icon, label: repoName || hostname, href: repoUrl}]
}

function localesOf(language: unknown): object | undefined {
  if (typeof language !== 'string' || language === 'en') return undefined
  // Starlight's translations of Chinese are named by region.
  const tag = language
    .replace('_', '-')
    .replace(/^zh(-Hans)?$/, 'zh-CN')
    .replace('Hant', 'TW')
  if (!/^[a-z]{2,3}(?:-[a-z]{2}|-[a-z]{4})?$/i.test(tag)) return undefined
  const dir = /^(?:ar|fa|he|ur)\b/.test(tag) ? 'rtl' : 'ltr'
  return {root: {label: tag, lang: tag, dir}}
}
